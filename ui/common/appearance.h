#pragma once

#include <QObject>
#include <functional>

/// The appearance is the language, the theme and the zoom. It changes under widgets that stay, so whatever depends on
/// it is either given as a Text or a Tone, or set in a function that follows it.
namespace fsuscope::ui {

class Appearance : public QObject {
    Q_OBJECT

public:
    static Appearance* instance();

signals:
    /// The main window emits it once the translation and the theme are in force.
    void changed();
    /// The user wants panes and columns as they were at first.
    void layoutReset();
};

/// Calls `apply` after each change, for as long as `owner` lives. It may be a member function of the owner.
template <typename Owner, typename Apply>
void onAppearanceChange(Owner* owner, Apply apply) {
    QObject::connect(Appearance::instance(), &Appearance::changed, owner, std::move(apply));
}

/// The same, and calls it now.
template <typename Owner, typename Apply>
void followAppearance(Owner* owner, Apply apply) {
    onAppearanceChange(owner, apply);
    if constexpr (std::is_member_function_pointer_v<Apply>) {
        (owner->*apply)();
    } else {
        apply();
    }
}

/// For what is set repeatedly: `apply` replaces the owner's previous function with this key. Null only removes it.
void followAppearance(QObject* owner, const QByteArray& key, std::function<void()> apply);

}  // namespace fsuscope::ui
