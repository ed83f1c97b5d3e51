#include "timing_dialog.h"

#include "ui/text/street_text.h"
#include "ui/widgets/form.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>

namespace wayfront {

TimingDialog::TimingDialog(const ReadOptions& options, bool keepsLeft, QWidget* parent,
                           const std::function<void(const ReadOptions&)>& accepted)
    : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setObjectName("timingDialog");
    setWindowTitle(Tr::tr("Speeds and delays"));
    const ProfileRules rules = options.profileRules();
    const Timings usual = rulesOf(rules.profile).timings;
    auto* fields = new QWidget;
    auto* form = new Form(fields);
    form->addHeading(
        profileTitle(rules.profile),
        Tr::tr("These are typical figures, not measured ones. Your own are saved with the project."));

    std::map<Timing, QDoubleSpinBox*> boxes;
    for (const auto& [timing, value] : rules.timings) {
        const auto [name, tip] = timingWords(timing);
        QDoubleSpinBox* box = boxes[timing] =
            form->addField({infoOf(timing).keyword, name, tip}, amountBox());
        box->setRange(infoOf(timing).least, infoOf(timing).most);
        box->setValue(value);
        setAffixes(*box, timing == Timing::percentOfLimit ? Tr::tr("%1% of the limit")
                         : timing < Timing::signal        ? Tr::tr("%1 km/h")
                                                          : Tr::tr("%1 s"));
    }
    const bool guessed = options.drivingSide == DrivingSide::detect;
    QComboBox* side = form->addChoice<DrivingSide>(
        {"drivingSide", Tr::tr("Traffic keeps"),
         Tr::tr("It is guessed from the roundabouts, or else from where the map lies")},
        {{!guessed    ? Tr::tr("As the map suggests")
          : keepsLeft ? Tr::tr("Left, as the map suggests")
                      : Tr::tr("Right, as the map suggests"),
          DrivingSide::detect},
         {Tr::tr("Right", "side of the road"), DrivingSide::right},
         {Tr::tr("Left", "side of the road"), DrivingSide::left}});
    side->setCurrentIndex(side->findData(static_cast<int>(options.drivingSide)));
    form->setRowVisible(side, rules.vehicle);
    fixWidth(*fields, 380);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel |
                                         QDialogButtonBox::RestoreDefaults);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("acceptTimings");
    buttons->button(QDialogButtonBox::RestoreDefaults)->setObjectName("restoreTimings");
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(fields);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [boxes, usual, side] {
                for (const auto& [timing, box] : boxes)
                    box->setValue(usual.at(timing));
                side->setCurrentIndex(0);
            });
    connect(this, &QDialog::accepted, this, [=, profile = rules.profile] {
        ReadOptions changed = options;
        changed.timings.erase(profile);
        for (const auto& [timing, box] : boxes) {
            if (box->value() != usual.at(timing))
                changed.timings[profile][timing] = box->value();
        }
        changed.drivingSide = chosen<DrivingSide>(side);
        accepted(changed);
    });
}

} // namespace wayfront
