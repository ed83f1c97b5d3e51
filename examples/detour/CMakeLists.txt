cmake_minimum_required(VERSION 3.25)
project(Detour LANGUAGES CXX)

if(WAYFRONT_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(Wayfront GIT_REPOSITORY "${WAYFRONT_GIT_URL}" GIT_TAG main)
    FetchContent_MakeAvailable(Wayfront)
else()
    find_package(Wayfront 0.1 REQUIRED)
endif()

add_executable(detour detour.cpp)
target_link_libraries(detour PRIVATE wayfront::core)
