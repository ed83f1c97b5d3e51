find_package(Threads REQUIRED)

wayfront_add_layer(wayfront_core ${CMAKE_CURRENT_SOURCE_DIR})
# A program that embeds the core sees only the headers that are installed.
target_include_directories(wayfront_core PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
add_library(wayfront::core ALIAS wayfront_core)
set_target_properties(wayfront_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_link_libraries(wayfront_core PUBLIC Threads::Threads)
# The inner loops are templates within templates, which -O2 leaves partly uninlined.
target_compile_options(wayfront_core PRIVATE $<$<CONFIG:Release>:-O3>)
