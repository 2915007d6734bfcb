#include "core/base/json_file.h"
#include "core/commission/jobs/job_folder.h"
#include "tests/fuzz/targets.h"

#include <QTemporaryDir>

namespace fsuscope::test {
namespace {

QString savedInJobFolder(const QString& name, const QByteArray& bytes) {
    static const QTemporaryDir folder;
    require(writeWholeFile(folder.filePath(name), bytes).has_value(), "the input is saved");
    return folder.filePath(name);
}

void readSites(const QByteArray& bytes) {
    const auto list = commission::readSiteList(savedInJobFolder("sites", bytes));
    if (!list) return require(!list.error().isEmpty(), "a failure has a cause");
    for (const commission::JobSite& site : list->sites)
        require(checkedSite(site).has_value() && !site.url.contains('@'), "a site that is read can be kept");
}

void openJob(const QByteArray& bytes) {
    using commission::JobFolder;
    const auto job = JobFolder::open(savedInJobFolder(JobFolder::kFileName, bytes));
    if (!job) return require(!job.error().isEmpty(), "a failure has a cause");
    for (const commission::JobSite& site : job->sites()) {
        require(job->find(site.unitId) == &site, "a site is found by its FSUID");
        for (const QString& path : {job->sessionFolder(site.unitId), job->pointsFile(site.unitId)})
            require(!path.mid(job->path().size()).contains(".."), "a path stays in the folder");
    }
}

}  // namespace

std::vector<FuzzTarget> jobTargets() {
    return {
        {"site-list", readSites,
         [] {
             return QByteArrayList{
                 "清单\n站点名称,FSUID,FSU地址,协议,User,Files\n甲,'0441,192.0.2.1,移动4.5,u,sftp://u@h:2\n合计,1\n",
                 "Name;FSUID;Address\nA;4.4E+13;-\nB;1;http://u:p@h\n"};
         }},
        {"job", openJob, [] {
             return QByteArrayList{R"({"version":1,"id":"a","sites":[{"name":"A","unitId":"1","url":"h:1"}],)"
                                   R"("files":{"points-1":{"path":"files/points-1.csv","name":"p.csv"}}})"};
         }}};
}

}  // namespace fsuscope::test
