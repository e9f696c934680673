# One library per folder. The link lines are the architecture: a module may include only what it links.
function(saddlepoint_module name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_library(saddlepoint_${name} STATIC ${sources})
  # With CMAKE_UNITY_BUILD, each folder is one translation unit and parses Eigen once.
  set_target_properties(saddlepoint_${name} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source ${sources})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  target_include_directories(saddlepoint_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_features(saddlepoint_${name} PUBLIC cxx_std_20)
  # Without fused multiply-adds, a seed draws the same numbers on every processor.
  target_compile_options(saddlepoint_${name} PRIVATE -Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)
  target_link_libraries(saddlepoint_${name} PUBLIC ${ARGN})
endfunction()

saddlepoint_module(base saddlepoint_dependencies)
saddlepoint_module(expr saddlepoint_base)
saddlepoint_module(optim saddlepoint_expr)
saddlepoint_module(control saddlepoint_optim)
saddlepoint_module(learn saddlepoint_optim)
saddlepoint_module(games saddlepoint_optim)
saddlepoint_module(grading saddlepoint_control saddlepoint_learn saddlepoint_games)
saddlepoint_module(api saddlepoint_grading)

add_library(saddlepoint::saddlepoint ALIAS saddlepoint_api)
