# A folder uses only those above it. None links Qt Widgets.
fsuscope_core_library(base PRIVATE Qt6::Core5Compat OpenSSL::Crypto)
if(NOT WIN32)
    target_link_libraries(fsuscope_base PRIVATE Qt6::DBus)
endif()
fsuscope_core_library(sheet USES fsuscope_base PRIVATE PkgConfig::xlsxwriter PkgConfig::zip pugixml::pugixml)
fsuscope_core_library(site USES fsuscope_sheet)
fsuscope_core_library(protocol USES fsuscope_site pugixml::pugixml PRIVATE Boost::headers OpenSSL::Crypto ZLIB::ZLIB)
fsuscope_core_library(capture USES fsuscope_protocol PRIVATE Qt6::Network PkgConfig::archive ZLIB::ZLIB)
fsuscope_core_library(link USES fsuscope_protocol Qt6::Network
    PRIVATE Qt6::SerialPort OpenSSL::Crypto PkgConfig::ssh PkgConfig::curl)
fsuscope_core_library(conversation USES fsuscope_capture)
fsuscope_core_library(store USES fsuscope_conversation SQLiteCpp SQLite::SQLite3 PRIVATE PkgConfig::zstd)
fsuscope_core_library(scdb USES fsuscope_protocol PRIVATE Qt6::Sql)
fsuscope_core_library(writes USES fsuscope_store PRIVATE Qt6::Network)
fsuscope_core_library(session USES fsuscope_link fsuscope_writes)
fsuscope_core_library(roles USES fsuscope_session PRIVATE PkgConfig::zip)
fsuscope_core_library(analysis USES fsuscope_link fsuscope_writes Qt6::Gui)
fsuscope_core_library(commission USES fsuscope_roles fsuscope_analysis)
fsuscope_core_library(sim USES fsuscope_link fsuscope_scdb PRIVATE PkgConfig::ssh)
fsuscope_core_library(lessons USES fsuscope_roles fsuscope_sim)
fsuscope_optimise_lightly(fsuscope_scdb fsuscope_writes fsuscope_session fsuscope_roles fsuscope_analysis
    fsuscope_commission fsuscope_sim fsuscope_lessons)

file(GLOB dictionaries CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ../resources/dictionary/*.tsv)
file(GLOB sites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ../resources/sites/*.json
    ../resources/scenarios/*.json)
qt_add_resources(fsuscope_site dictionary PREFIX / BASE ../resources FILES ${dictionaries})
file(GLOB_RECURSE models CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ../resources/models/*.json)
qt_add_resources(fsuscope_protocol models PREFIX / BASE ../resources FILES ${models})
qt_add_resources(fsuscope_commission forms PREFIX / BASE ../resources FILES ../resources/forms/example.docx)
qt_add_resources(fsuscope_sim sites PREFIX / BASE ../resources FILES ${sites})
qt_add_resources(fsuscope_sim photos PREFIX / BASE ../resources
    FILES ../resources/demo/racks.jpg ../resources/demo/door.jpg ../resources/demo/tower.jpg)

set(translation ${PROJECT_SOURCE_DIR}/translations/fsuscope_zh_CN.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/fsuscope_zh_CN.qm)
add_custom_command(OUTPUT ${compiled} COMMAND Qt6::lrelease -silent ${translation} -qm ${compiled}
    DEPENDS ${translation})
qt_add_resources(fsuscope_base translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
