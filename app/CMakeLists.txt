find_package(CLI11 REQUIRED)

wayfront_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_executable(wayfront ${sources})
wayfront_compile_settings(wayfront)
wayfront_batch_sources(wayfront)
target_compile_definitions(wayfront PRIVATE WAYFRONT_VERSION="${PROJECT_VERSION}")
target_link_libraries(wayfront PRIVATE wayfront_window CLI11::CLI11)
target_precompile_headers(wayfront PRIVATE <QCoreApplication> <QImage> <QJsonObject> <functional> <stop_token>)
