add_executable(core bindings/bindings.cpp bindings/convert.cpp)
target_link_libraries(core PRIVATE saddlepoint::saddlepoint)
target_link_options(core PRIVATE --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
                    -sFILESYSTEM=0)

option(SADDLEPOINT_QUICK_LINK "Skip the optimising link, for a larger module sooner" OFF)
if(SADDLEPOINT_QUICK_LINK)
  target_link_options(core PRIVATE -O1 -sWASM_BIGINT -Wl,--strip-all)
endif()

# These modules read, word and dispatch; their size matters to a page and their speed does not.
foreach(target saddlepoint_grading saddlepoint_api core)
  target_compile_options(${target} PRIVATE -Oz)
endforeach()
