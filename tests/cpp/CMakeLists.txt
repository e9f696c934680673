if(EMSCRIPTEN)
  # An installed GoogleTest is native code, so the WebAssembly build compiles its sources.
  find_path(GOOGLETEST_SOURCES googletest/src/gtest-all.cc PATHS /usr/src /usr/local/include /opt/homebrew/include
            PATH_SUFFIXES googletest NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  set(gtest ${GOOGLETEST_SOURCES}/googletest)
  find_path(GOOGLETEST_HEADERS gtest/gtest.h PATHS ${gtest}/include ${GOOGLETEST_SOURCES}/..
            NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${GOOGLETEST_HEADERS}/gtest ${isolated_headers}/gtest SYMBOLIC)
  add_library(gtest_main STATIC EXCLUDE_FROM_ALL ${gtest}/src/gtest-all.cc ${gtest}/src/gtest_main.cc)
  target_include_directories(gtest_main SYSTEM PUBLIC ${isolated_headers} PRIVATE ${gtest})
  target_compile_definitions(gtest_main PUBLIC GTEST_HAS_PTHREAD=0)
  target_compile_options(gtest_main PRIVATE -O0)
  # Old loaders call fetch on a path under Node, so the module is embedded. Linking unoptimised saves minutes.
  target_link_options(gtest_main INTERFACE -sSINGLE_FILE -sEXIT_RUNTIME -O0)
  add_library(GTest::gtest_main ALIAS gtest_main)
  # The programs are CommonJS, but Node would take them for modules from the project's package.json.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json [[{"type": "commonjs"}]])
else()
  find_package(GTest REQUIRED)
endif()

add_library(matchers STATIC EXCLUDE_FROM_ALL matchers.cpp)
target_include_directories(matchers PUBLIC .)
target_compile_options(matchers PUBLIC -O0)
target_link_libraries(matchers PUBLIC saddlepoint_base GTest::gtest_main)

# One program per module, named after its folder: base_tests, optim_tests, and so on.
add_custom_target(tests)
foreach(module base expr optim control learn games grading api)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${module}/*.cpp)
  if(sources)
    add_executable(${module}_tests ${sources})
    target_link_libraries(${module}_tests PRIVATE saddlepoint_${module} matchers)
    set_target_properties(${module}_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
    add_test(NAME ${module} COMMAND ${module}_tests --gtest_brief=1)
    add_dependencies(tests ${module}_tests)
  endif()
endforeach()
