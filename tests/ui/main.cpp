#include <gtest/gtest.h>

#include <QApplication>

#include "core/base/platform.h"

int main(int argc, char** argv) {
    fsuscope::platform::prepareProcess();
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", "disabled:");  // A relay would ask the real one to keep the computer awake.
    testing::InitGoogleTest(&argc, argv);
    if (!qEnvironmentVariableIsSet("DISPLAY")) fsuscope::platform::needNoDisplay();
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
