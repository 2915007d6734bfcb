#pragma once

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

#include "core/link/bytes/byte_link.h"

namespace fsuscope::ui {

/// One row that chooses a link: its kind, and the fields which that kind has.
class LinkForm : public QWidget {
    Q_OBJECT
public:
    LinkForm(const LinkSettings& shown, const std::vector<LinkSettings::Kind>& kinds);

    LinkSettings settings() const;
    /// For where the other ends are many, and speak first.
    void hideUdpPeer();

signals:
    void kindChanged();

private:
    void showFields();

    bool listenOnly_;
    bool udpPeer_ = true;
    QComboBox* kind_;
    QSpinBox* port_;
    QLineEdit* bind_;
    QLineEdit* remote_;
    QComboBox* serialPort_;
    QComboBox* baud_;
    QComboBox* framing_;
};

}  // namespace fsuscope::ui
