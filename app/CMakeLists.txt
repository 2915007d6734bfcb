fsuscope_sources(cli_sources cli)
add_executable(fsuscope-cli ${cli_sources})
target_link_libraries(fsuscope-cli PRIVATE fsuscope_commission fsuscope_lessons fsuscope_sim CLI11::CLI11)
target_precompile_headers(fsuscope-cli REUSE_FROM fsuscope_pch)

add_executable(fsuscope WIN32 gui/main.cpp)
target_link_libraries(fsuscope PRIVATE fsuscope_ui)
