#pragma once

#include <QListWidget>

#include "ui/common/dialogs.h"

namespace fsuscope::ui {

/// A dialog's photos. It puts itself at the end of the dialog's body, and Add and Remove among its buttons.
class PhotoList : public QListWidget {
public:
    explicit PhotoList(ActionDialog& dialog);

    void add(const QByteArray& jpeg);
    std::vector<QByteArray> photos() const;
};

}  // namespace fsuscope::ui
