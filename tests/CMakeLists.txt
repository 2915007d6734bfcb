find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_program(FSUSCOPE_PYTHON python3 HINTS /usr/bin REQUIRED)
include(GoogleTest)

fsuscope_sources(support_sources support)
add_library(fsuscope_test_support STATIC ${support_sources})
target_link_libraries(fsuscope_test_support PUBLIC fsuscope_sim fsuscope_commission fsuscope_lessons GTest::gmock)
target_compile_definitions(fsuscope_test_support PRIVATE FSUSCOPE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

function(fsuscope_test_program name folder)
    fsuscope_sources(sources ${folder})
    add_executable(${name} ${sources})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${name} PRIVATE fsuscope_test_support ${ARGN})
    target_compile_options(${name} PRIVATE -O0)  # They compile in half the time.
    target_precompile_headers(${name} PRIVATE ${FSUSCOPE_COMMON_HEADERS} <gmock/gmock.h>)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST)
endfunction()

fsuscope_test_program(core_tests core)
fsuscope_test_program(ui_tests ui fsuscope_ui Qt6::Test)

add_executable(session_bench bench/session_bench.cpp)
set_target_properties(session_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(session_bench PRIVATE fsuscope_test_support)

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.py)
foreach(script IN LISTS scripts)
    add_test(NAME ${script} COMMAND ${FSUSCOPE_PYTHON} -B -m unittest -v ${script}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${script} PROPERTIES ENVIRONMENT FSUSCOPE_CLI=$<TARGET_FILE:fsuscope-cli>)
endforeach()
