#include <gtest/gtest.h>

#include <QCoreApplication>

#include "core/base/platform.h"

int main(int argc, char** argv) {
    fsuscope::platform::prepareProcess();
    testing::InitGoogleTest(&argc, argv);
    const QCoreApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
