#pragma once

#include <QTableWidget>

#include "core/roles/line/line_command.h"

namespace fsuscope::ui {

/// The fields of one command, built from its table.
class CommandForm : public QWidget {
public:
    CommandForm(const linemonitor::Packet& packet, const frames::Options& options);

    /// What has been filled in. A field that is empty is left out, so that a setting keeps what the device has.
    QVariantMap values() const;
    void setValues(const QVariantMap& values);

private:
    QWidget* makeEditor(const frames::Field& field, bool blank);
    QWidget* makeGroup(const frames::Field& field);
    void setRows(int count);
    void forgetRead();

    const linemonitor::Packet& packet_;
    frames::Options options_;
    std::vector<std::pair<const frames::Field*, QWidget*>> editors_;
    const frames::Field* group_ = nullptr;
    QTableWidget* rows_ = nullptr;
    bool showsRead_ = false;
    QStringList namesRead_;
    bool groupKnown_ = false;  ///< It has been read or edited, so that no rows means none.
};

}  // namespace fsuscope::ui
