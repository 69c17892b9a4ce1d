cmake_minimum_required(VERSION 3.20)
project(unslip VERSION 0.1.0 LANGUAGES CXX)

option(UNSLIP_TESTS "Build the engine's tests" ON)
option(UNSLIP_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()

if(NOT MSVC)
  # A fused multiply-add would round differently from WebAssembly, and results must be the same bytes everywhere.
  add_compile_options(-Wall -Wextra -ffp-contract=off)
endif()
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
endif()
if(UNSLIP_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

include(cmake/dependencies.cmake)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS engine/*.cpp)
add_library(unslip_engine STATIC ${engine_sources})
target_compile_features(unslip_engine PUBLIC cxx_std_20)
target_include_directories(unslip_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/engine>)
target_include_directories(unslip_engine SYSTEM PUBLIC $<BUILD_INTERFACE:${UNSLIP_JSON_INCLUDE}>)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
elseif(UNSLIP_TESTS)
  enable_testing()
  add_subdirectory(tests/engine)
endif()
