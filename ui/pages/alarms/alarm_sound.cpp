#include "ui/pages/alarms/alarm_sound.h"

#include <algorithm>

#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

constexpr char kSoundSetting[] = "alarmSound";

class SoundSwitch : public QCheckBox {
public:
    explicit SoundSwitch(QSettings& settings) : settings_(settings) {
        setObjectName("sound");
        bindText(this, Text::tr("Sound on a new alarm"));
        connect(this, &QCheckBox::toggled, this, [this](bool on) { settings_.setValue(kSoundSetting, on); });
    }

protected:
    // Another tab may have changed the setting.
    void showEvent(QShowEvent*) override { setChecked(settings_.value(kSoundSetting).toBool()); }

private:
    QSettings& settings_;
};

}  // namespace

void soundNewAlarms(const SessionHandle& session, const Services& services) {
    QObject::connect(&session, &SessionHandle::updated, &session, [&services](const SiteUpdate& update) {
        const auto isNew = [](const Alarm& alarm) {
            return alarm.flag == AlarmFlag::Begin && !alarm.alreadyStanding && alarm.source != AlarmSource::Logged;
        };
        if (std::ranges::any_of(update.alarms, isNew) && services.settings.value(kSoundSetting).toBool())
            services.soundAlarm();
    });
}

QCheckBox* makeSoundSwitch(QSettings& settings) {
    return new SoundSwitch(settings);
}

}  // namespace fsuscope::ui
