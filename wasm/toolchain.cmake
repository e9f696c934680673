# Flags for every object of the WebAssembly build, and the workarounds that old toolchains need.

# Eigen has no WebAssembly back end; it vectorises through Emscripten's emulation of SSE2.
add_compile_options(-fwasm-exceptions -msimd128 -msse2)
add_link_options(-fwasm-exceptions -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB)

# Newer toolchains default to a 64 kB stack; Eigen alone keeps temporaries of up to 128 kB there.
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.27)
  add_link_options(-sSTACK_SIZE=5MB)
endif()

if(NOT EXISTS ${EIGEN_ROOT}/Eigen/Version) # Eigen 3.4; later releases know Emscripten.
  include_directories(BEFORE SYSTEM ${CMAKE_CURRENT_LIST_DIR}/shims)
  target_compile_options(saddlepoint_dependencies INTERFACE "SHELL:-include eigen_without_assembly.h")
endif()
