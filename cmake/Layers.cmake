# The language level and the warnings that all of our own code is held to.
function(wayfront_compile_settings target)
    target_compile_features(${target} PUBLIC cxx_std_20)
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF CXX_SCAN_FOR_MODULES OFF)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-missing-field-initializers
                                             $<$<BOOL:${WAYFRONT_WERROR}>:-Werror>)
    # GCC 12 sees overlaps in std::string's own code where there are none (its bug 105651).
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
endfunction()

# Collects the sources of the given folders. Headers are listed so that moc sees them.
function(wayfront_sources variable)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Most of the time of a build goes to Qt's headers, so the sources of a folder are compiled in batches.
function(wayfront_batch_sources target)
    if(NOT WAYFRONT_BATCH)
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        file(GLOB siblings "${folder}/*.cpp")
        list(LENGTH siblings count)
        cmake_path(GET folder FILENAME folder)
        cmake_path(GET source FILENAME name)
        # By name and not by count, so that a new file leaves the other batches in the cache.
        set(early 1)
        if(count GREATER 9 AND NOT name STRLESS "m")
            set(early 0)
        endif()
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${folder}_${early}")
    endforeach()
endfunction()

# A static library of the sources in the given folders. Its headers are included by their path in the repository.
function(wayfront_add_layer target)
    wayfront_sources(sources ${ARGN})
    add_library(${target} STATIC ${sources})
    wayfront_compile_settings(${target})
    target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
endfunction()
