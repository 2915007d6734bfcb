fsuscope_sources(sources .)
add_library(fsuscope_ui STATIC ${sources})
# Pages are small and include much, so their folders are joined too: a file-local name must be unique in all of ui/.
set_target_properties(fsuscope_ui PROPERTIES UNITY_BUILD ${FSUSCOPE_UNITY} UNITY_BUILD_BATCH_SIZE 28)
fsuscope_optimise_lightly(fsuscope_ui)
target_link_libraries(fsuscope_ui PUBLIC fsuscope_sim fsuscope_commission fsuscope_lessons Qt6::Widgets PRIVATE Qt6::Svg Qt6Keychain::Qt6Keychain)
target_precompile_headers(fsuscope_ui PRIVATE ${FSUSCOPE_COMMON_HEADERS}
    <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QLineEdit> <QPainter> <QPushButton> <QSslConfiguration>
    <QTableView> <QTcpServer>)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ../docs/*.md ../docs/*.png
    ../resources/icon/*.svg)
qt_add_resources(fsuscope_ui manual PREFIX / BASE .. FILES ${manual})
