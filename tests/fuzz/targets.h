#pragma once

#include <QByteArrayList>

#include <functional>
#include <vector>

namespace fsuscope::test {

/// A parser, fed as the program feeds it. `run` throws where the result breaks a rule that holds for any input.
struct FuzzTarget {
    QString name;
    std::function<void(const QByteArray&)> run;
    std::function<QByteArrayList()> seeds;
};

std::vector<FuzzTarget> fuzzTargets();
std::vector<FuzzTarget> messageTargets();
std::vector<FuzzTarget> frameTargets();
std::vector<FuzzTarget> fileTargets();
std::vector<FuzzTarget> workbookTargets();
std::vector<FuzzTarget> filterTargets();
std::vector<FuzzTarget> modelTargets();
std::vector<FuzzTarget> jobTargets();
std::vector<FuzzTarget> callBackTargets();

void require(bool holds, const char* rule);

}  // namespace fsuscope::test
