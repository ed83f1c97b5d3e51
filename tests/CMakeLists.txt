find_package(Qt6 REQUIRED COMPONENTS Test Network)
find_package(ZLIB REQUIRED)

add_library(wayfront_testing STATIC support/suite.cpp support/graphs.cpp support/day.cpp support/streets.cpp)
wayfront_compile_settings(wayfront_testing)
target_include_directories(wayfront_testing PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}")
target_compile_definitions(wayfront_testing PUBLIC QT_NO_KEYWORDS BOOST_ALLOW_DEPRECATED_HEADERS)
target_link_libraries(wayfront_testing PUBLIC wayfront::core Qt6::Test Boost::headers)

# Each FOLDER/NAME_test.cpp is one suite, which ctest knows as FOLDER/NAME. Few binaries keep linking short.
function(wayfront_add_tests target)
    add_executable(${target})
    wayfront_compile_settings(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_link_libraries(${target} PRIVATE wayfront_testing)
    target_precompile_headers(${target} PRIVATE <QTest> <functional> <stop_token>)
    # Optimising the tests' own code would cost more time than it saves.
    target_compile_options(${target} PRIVATE -O0)
    foreach(folder IN LISTS ARGN)
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
        target_sources(${target} PRIVATE ${sources})
        list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
        foreach(source IN LISTS sources)
            string(REGEX REPLACE ".*/(.*)_test\\.cpp$" "${folder}/\\1" suite "${source}")
            set(launcher "")
            if(folder STREQUAL "ui")
                # A display number of its own, as suites that start together would pick the same free one.
                math(EXPR display "${display} + 10")
                set(launcher "${CMAKE_CURRENT_SOURCE_DIR}/with_display" 1${display})
            endif()
            add_test(NAME ${suite} COMMAND ${launcher} $<TARGET_FILE:${target}> ${suite})
            set_tests_properties(${suite} PROPERTIES SKIP_RETURN_CODE 77 WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
        endforeach()
    endforeach()
    wayfront_batch_sources(${target})
endfunction()

set(display 0)
# With the one part of the window that has threads, so that the thread sanitizer needs no more than this binary.
wayfront_add_tests(core_tests core jobs)
target_sources(core_tests PRIVATE ../ui/document/job_runner.cpp ../ui/document/job_runner.h
                                  ../maps/messages.cpp ../maps/tr.cpp)

wayfront_add_tests(desktop_tests harness maps ui app real_data)
target_link_libraries(desktop_tests PRIVATE wayfront_window Qt6::Network ZLIB::ZLIB)
add_dependencies(desktop_tests wayfront)

# The worked example is compiled as it is printed, so that it cannot go out of date.
set(contributing "${PROJECT_SOURCE_DIR}/CONTRIBUTING.md")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${contributing}")
file(READ "${contributing}" page)
foreach(listing core/graph/peeling.h peeling_trace.h)
    string(REGEX MATCH "```cpp\n([^`]*)```(.*)" page "${page}")
    set(code "${CMAKE_MATCH_1}")
    set(page "${CMAKE_MATCH_2}")
    file(CONFIGURE OUTPUT listings/${listing} CONTENT "@code@" @ONLY)
endforeach()
target_include_directories(desktop_tests SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/listings")

add_test(NAME source/structure COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/source/structure.py")
add_test(NAME releases/replay COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/releases/replay.py" $<TARGET_FILE:wayfront>)

file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(wayfront_bench ${bench_sources} harness/window_driver.cpp)
wayfront_compile_settings(wayfront_bench)
target_link_libraries(wayfront_bench PRIVATE wayfront_window wayfront_testing ZLIB::ZLIB)
add_dependencies(wayfront_bench wayfront)

# Without libFuzzer it is only compiled, which keeps it in step with the readers.
add_library(fuzz_entry OBJECT fuzz/fuzz_readers.cpp)
wayfront_compile_settings(fuzz_entry)
target_link_libraries(fuzz_entry PUBLIC wayfront_maps)
if(WAYFRONT_SANITIZERS MATCHES "fuzzer")
    add_executable(fuzz_readers)
    target_link_libraries(fuzz_readers PRIVATE fuzz_entry)
    target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
endif()

# So that it is held to our warnings and the linter. CI also builds it against the installed library.
add_executable(detour ../examples/detour/detour.cpp)
wayfront_compile_settings(detour)
target_link_libraries(detour PRIVATE wayfront::core)
