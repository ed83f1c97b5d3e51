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

# Publishes the current folder's headers as "PREFIX/...". The repository root is on no include path,
# so a layer sees only the layers that it links to, and an include against the grain does not build.
function(wayfront_publish_headers target prefix)
    set(root "${PROJECT_BINARY_DIR}/include/${target}")
    file(MAKE_DIRECTORY "${root}")
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}" "${root}/${prefix}" SYMBOLIC)
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${root}>")
endfunction()

# Collects the current folder's sources. Headers are listed so that moc sees them.
function(wayfront_sources variable)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS *.cpp *.h)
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
        cmake_path(GET folder FILENAME folder)
        cmake_path(GET source FILENAME name)
        # By name and not by count, so that a new file leaves the other batches in the cache.
        string(COMPARE LESS "${name}" "m" early)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${folder}_${early}")
    endforeach()
endfunction()

function(wayfront_add_layer target prefix)
    wayfront_sources(sources)
    add_library(${target} STATIC ${sources})
    wayfront_compile_settings(${target})
    wayfront_publish_headers(${target} ${prefix})
endfunction()
