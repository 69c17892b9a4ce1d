# Builds engine.js and engine.wasm at the top of the build tree.
add_executable(unslip_wasm bindings.cpp)
target_link_libraries(unslip_wasm PRIVATE unslip_engine)
set_target_properties(unslip_wasm PROPERTIES OUTPUT_NAME engine RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

target_link_options(
  unslip_wasm
  PRIVATE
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
