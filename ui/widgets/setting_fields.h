#pragma once

#include "ui/settings/setting_list.h"
#include "ui/widgets/form.h"

#include <QTimeEdit>

namespace wayfront {

/// Makes the controls that edit a settings struct. The struct is the truth: a control writes its member
/// before any other slot hears of the change, and `show` sets controls from members without sending a signal.
class SettingFields : public QObject {
public:
    template <class Member>
    using Choices = std::vector<std::pair<QString, std::type_identity_t<Member>>>;

    /// Call it before any control is added.
    SettingFields& edit(SettingList list);
    const SettingList& list() const { return list_; }

    /// The order of the choices, and which are offered, is the panel's own affair.
    template <class Member>
    QComboBox* addChoice(Form& form, const Field& field, Member& member, const Choices<Member>& choices)
    {
        QComboBox* box = form.addComboBox(field);
        for (const auto& choice : choices)
            box->addItem(choice.first);
        connect(box, &QComboBox::activated, this,
                [&member, choices](int row) { member = choices[static_cast<std::size_t>(row)].second; });
        onShow(member, [this, box, &member, choices] {
            const auto found =
                std::ranges::find(choices, member, [](const auto& choice) { return choice.second; });
            showChoice(*box, found == choices.end() ? -1 : static_cast<int>(found - choices.begin()),
                       list_.of(member));
        });
        return box;
    }

    QCheckBox* addCheckBox(Form& form, const Field& field, bool& member);
    /// `seconds` is after midnight.
    QTimeEdit* addTime(Form& form, const Field& field, int& seconds);

    /// Its range is that of the setting, and may be narrowed afterwards. If the member is optional, the
    /// lowest value of the box stands for its absence, and reads `absent`.
    template <class Member>
    QSpinBox* addSpinBox(Form& form, const Field& field, Member& member, const QString& absent = {})
    {
        return addWhole(form, field, list_.of(member), absent);
    }

    /// The same for any number. The box counts in multiples of `unit()`, as in minutes for a member in
    /// seconds.
    template <class Member>
    QDoubleSpinBox* addAmount(Form& form, const Field& field, Member& member, const QString& absent = {},
                              const std::function<double()>& unit = {})
    {
        return addNumber(form, field, list_.of(member), absent, unit);
    }

    /// For a control of another kind: `show` sets it from `member`.
    template <class Member>
    void onShow(const Member& member, const std::function<void()>& show)
    {
        shows_.emplace_back(&member, show);
    }

    void show() const;
    /// Only the controls of one member, after the panel itself has changed it.
    template <class Member>
    void show(const Member& member) const
    {
        showAt(&member);
    }

private:
    QSpinBox* addWhole(Form& form, const Field& field, const Setting& setting, const QString& absent);
    QDoubleSpinBox* addNumber(Form& form, const Field& field, const Setting& setting, const QString& absent,
                              const std::function<double()>& unit);
    template <class Box>
    void bindNumber(Box* box, const Setting& setting, const std::function<double()>& unit);
    static void showChoice(QComboBox& box, int row, const Setting& setting);
    void showAt(const void* member) const;

    SettingList list_;
    std::vector<std::pair<const void*, std::function<void()>>> shows_;
};

} // namespace wayfront
