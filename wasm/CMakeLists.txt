add_executable(core bindings/bindings.cpp bindings/convert.cpp)
target_link_libraries(core PRIVATE saddlepoint::saddlepoint)
target_link_options(core PRIVATE --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
                    -sFILESYSTEM=0)

option(SADDLEPOINT_QUICK_LINK "Skip the optimising link, for a larger module sooner" OFF)
if(SADDLEPOINT_QUICK_LINK)
  target_link_options(core PRIVATE -O1 -sWASM_BIGINT -Wl,--strip-all)
endif()

# A page waits for every byte, so only the solvers that meet large problems are compiled for speed.
set(fast "base|expr|optim.qp|control.lqr|learn.(svm|kmeans|network|flow)|games.(nash|exact)")
target_compile_options(core PRIVATE -Oz)
get_property(folders GLOBAL PROPERTY SADDLEPOINT_FOLDERS)
foreach(target ${folders})
  if(target MATCHES "^saddlepoint.(grading|api)")
    target_compile_options(${target} PRIVATE -Oz)
  elseif(NOT target MATCHES "^saddlepoint.(${fast})")
    target_compile_options(${target} PRIVATE -Os)
  endif()
endforeach()
