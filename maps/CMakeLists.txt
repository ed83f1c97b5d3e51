find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(GDAL 3.6 REQUIRED)
find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(GIF 5 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GRAPHVIZ REQUIRED IMPORTED_TARGET libcgraph libgvc)
find_path(OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED)
find_path(PROTOZERO_INCLUDE_DIR protozero/version.hpp REQUIRED)

wayfront_add_layer(wayfront_maps ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(wayfront_maps INTERFACE "${PROJECT_SOURCE_DIR}")
wayfront_batch_sources(wayfront_maps)
target_include_directories(wayfront_maps SYSTEM PRIVATE ${OSMIUM_INCLUDE_DIR} ${PROTOZERO_INCLUDE_DIR})
target_compile_definitions(wayfront_maps PUBLIC QT_NO_KEYWORDS BOOST_ALLOW_DEPRECATED_HEADERS)
target_link_libraries(wayfront_maps
    PUBLIC wayfront::core Qt6::Core
    PRIVATE Boost::headers ZLIB::ZLIB BZip2::BZip2 EXPAT::EXPAT Iconv::Iconv GDAL::GDAL PkgConfig::GRAPHVIZ
            LibLZMA::LibLZMA PNG::PNG JPEG::JPEG GIF::GIF Qt6::Network)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB sample_files CONFIGURE_DEPENDS "${resources}/samples/*" "${resources}/lessons/*")
list(FILTER sample_files EXCLUDE REGEX "\\.(md|py)$")
qt_add_resources(wayfront_maps samples BASE "${resources}" PREFIX / FILES ${sample_files})
