fsuscope_sources(cli_sources cli)
add_executable(fsuscope-cli ${cli_sources})
fsuscope_join_by_folder(fsuscope-cli)
target_link_libraries(fsuscope-cli PRIVATE fsuscope_commission fsuscope_lessons fsuscope_sim CLI11::CLI11)
target_precompile_headers(fsuscope-cli REUSE_FROM fsuscope_pch)

add_executable(fsuscope WIN32 gui/main.cpp)
target_link_libraries(fsuscope PRIVATE fsuscope_ui)

configure_file(../installer/windows/fsuscope.rc.in fsuscope.rc @ONLY)
if(WIN32)
    # Apart from the programs, whose compiler options windres would refuse.
    add_library(fsuscope_windows_resources OBJECT ${CMAKE_CURRENT_BINARY_DIR}/fsuscope.rc)
    target_link_libraries(fsuscope PRIVATE fsuscope_windows_resources)
    target_link_libraries(fsuscope-cli PRIVATE fsuscope_windows_resources)
else()
    foreach(language en zh)
        set(folder ${PROJECT_BINARY_DIR}/man/${language})
        add_custom_command(TARGET fsuscope-cli POST_BUILD COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
            COMMAND fsuscope-cli reference man --lang ${language} > ${folder}/fsuscope-cli.1)
    endforeach()
endif()
