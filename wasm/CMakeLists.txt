# Builds engine.js and engine.wasm at the top of the build tree.
add_executable(unslip_wasm bindings.cpp)
target_include_directories(unslip_wasm PRIVATE ${PROJECT_SOURCE_DIR}/engine)
target_compile_options(unslip_wasm PRIVATE -Oz)
set_target_properties(unslip_wasm PROPERTIES OUTPUT_NAME engine RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

# Each folder of the engine is optimised as a whole: for speed where a search or a large file spends its time, and the
# others for size, since the page waits for the download.
set(optimisation_of_schedule -O3)
set(optimisation_of_json -O2)
set(optimisation_of_advice -Oz)
set(optimisation_of_edits -Oz)
set(optimisation_of_fitting -Oz)
set(optimisation_of_session -Oz)
# The search neither throws nor catches, and starts sooner without the code that cleans up after an exception.
set(optimisation_of_search -O3 -fignore-exceptions)

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/engine ${PROJECT_SOURCE_DIR}/engine/*)
foreach(folder IN LISTS folders)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/engine/${folder}/*.cpp)
  if(NOT sources)
    continue()
  endif()
  add_library(unslip_${folder} OBJECT ${sources})
  set_target_properties(unslip_${folder} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(unslip_${folder} PRIVATE ${PROJECT_SOURCE_DIR}/engine)
  target_include_directories(unslip_${folder} SYSTEM PRIVATE ${UNSLIP_THIRD_PARTY})
  # With -Os, Emscripten 3.1 turns inlining off altogether, which is both larger and slower.
  target_compile_options(unslip_${folder} PRIVATE -Os -finline-functions ${optimisation_of_${folder}})
  # Its libc++ was built that way too, so that adding a character to a string takes six calls. This builds our own.
  target_compile_definitions(unslip_${folder} PRIVATE _LIBCPP_DISABLE_EXTERN_TEMPLATE)
  target_link_libraries(unslip_wasm PRIVATE unslip_${folder})
endforeach()

target_link_options(
  unslip_wasm
  PRIVATE
  -Os
  # Browsers optimise a whole function once a loop in it is hot, so a large one takes long and holds up the rest.
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=60
  --bind
  -msimd128
  -fwasm-exceptions
  -sMODULARIZE
  -sEXPORT_ES6
  -sENVIRONMENT=web,worker
  -sFILESYSTEM=0
  # No eval, so that a strict content security policy needs only wasm-unsafe-eval.
  -sDYNAMIC_EXECUTION=0
  # Later Emscripten versions default to a stack of 64 KB.
  -sTOTAL_STACK=2MB
  -sINITIAL_MEMORY=8MB
  -sALLOW_MEMORY_GROWTH
  -sMAXIMUM_MEMORY=2GB)
