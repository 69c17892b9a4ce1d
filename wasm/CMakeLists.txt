# Builds engine.js and engine.wasm at the top of the build tree.
add_executable(unslip_wasm bindings.cpp)
target_include_directories(unslip_wasm PRIVATE ${PROJECT_SOURCE_DIR}/engine)
target_compile_options(unslip_wasm PRIVATE -Oz)
set_target_properties(unslip_wasm PROPERTIES OUTPUT_NAME engine RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

# The page must load fast, so the engine is compiled in parts, and only its inner loops for speed.
set_target_properties(unslip_engine PROPERTIES EXCLUDE_FROM_ALL ON)
set(sources_left ${engine_sources})

# Takes the sources whose paths within engine/ match, and compiles them with the options that follow.
macro(unslip_wasm_part name paths)
  set(sources ${sources_left})
  list(FILTER sources INCLUDE REGEX "/engine/(${paths})[a-z_/]*\\.cpp$")
  list(REMOVE_ITEM sources_left ${sources})
  add_library(${name} OBJECT ${sources})
  set_target_properties(${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/engine)
  target_include_directories(${name} SYSTEM PRIVATE ${UNSLIP_JSON_INCLUDE})
  # With -Os and -Oz, Emscripten 3.1 turns inlining off altogether, which is both larger and slower.
  target_compile_options(${name} PRIVATE ${ARGN} -finline-functions)
  # Its libc++ was built that way too, so that adding a character to a string takes six calls. This builds our own.
  target_compile_definitions(${name} PRIVATE _LIBCPP_DISABLE_EXTERN_TEMPLATE)
  target_link_libraries(unslip_wasm PRIVATE ${name})
endmacro()

# Search and advice throw only when memory runs out, which ends the worker: they need no code to clean up after it.
unslip_wasm_part(unslip_inner_loops "search/(annealing/|chain|draft|latest|loss_proof)|schedule/timetable" -O3 -fignore-exceptions)
unslip_wasm_part(unslip_search "search/" -Os -fignore-exceptions)
unslip_wasm_part(unslip_advice "advice/" -Os -fignore-exceptions)
unslip_wasm_part(unslip_parser "json/(dump|measure|parse|syntax|value)" -O2)
unslip_wasm_part(unslip_rest "[a-z]" -Os)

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
