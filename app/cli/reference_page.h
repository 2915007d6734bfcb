#pragma once

#include <QStringList>
#include <vector>

namespace fsuscope::cli {

/// A page of reference, apart from how it is printed. All of its text is plain.
struct ReferencePage {
    struct Section {
        QString heading{};
        QString usage{};
        QString text{};
        std::vector<QStringList> rows{};  ///< The first cell is something to type or to search for.
    };

    QString title;
    QString introduction;
    QStringList headers;
    std::vector<Section> sections{};
};

QStringList asMarkdown(const ReferencePage& page);
QStringList asManPage(const ReferencePage& page);

}  // namespace fsuscope::cli
