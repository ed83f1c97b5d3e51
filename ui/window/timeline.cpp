#include "timeline.h"

#include "maps/messages.h"
#include "ui/text/format.h"
#include "ui/widgets/form.h"
#include "ui/widgets/look.h"
#include "ui/widgets/slider.h"

#include <QAction>
#include <QToolButton>

namespace wayfront {

Timeline::Timeline(QWidget* keyScope)
    : keyScope_(keyScope), grid_(new QGridLayout(this)), buttons_(new QHBoxLayout), slider_(new Slider),
      position_(new QLabel), speed_(new QComboBox)
{
    setObjectName("timeline");
    grid_->setContentsMargins(8, 5, 10, 5);
    grid_->setHorizontalSpacing(8);
    grid_->setVerticalSpacing(0);
    grid_->setColumnStretch(1, 1);
    grid_->addLayout(buttons_, 1, 0);
    buttons_->setSpacing(2);
    addControl("first", Tr::tr("To the start"), Qt::Key_Home, [this] { playback_->seek(0); });
    addControl("back", Tr::tr("Step back"), Qt::Key_Left, [this] { playback_->seek(playback_->step() - 1); });
    play_ = addControl("play", Tr::tr("Play or pause"), Qt::Key_Space, [this] {
        if (playback_->playing())
            playback_->pause();
        else
            playback_->play();
    });
    addControl("forward", Tr::tr("Step forward"), Qt::Key_Right,
               [this] { playback_->seek(playback_->step() + 1); });
    addControl("last", Tr::tr("To the end"), Qt::Key_End, [this] { playback_->seek(playback_->last()); });

    Form::describe(slider_, {"scrubber", Tr::tr("Step"), Tr::tr("Drag to any step")});
    Form::describe(speed_, {"speed", Tr::tr("Speed"), Tr::tr("How fast it plays")});
    for (const double speed : {0.25, 0.5, 1.0, 2.0, 4.0})
        speed_->addItem(formatNumber(speed) + "×", speed);
    position_->setObjectName("position");
    position_->setAlignment(Qt::AlignCenter);
    grid_->addWidget(slider_, 1, 1);
    grid_->addWidget(position_, 1, 2);
    grid_->addWidget(speed_, 1, 3);
    connect(slider_, &QSlider::valueChanged, this, [this](int step) { playback_->seek(step); });
    connect(speed_, &QComboBox::activated, this,
            [this] { playback_->setSpeed(speed_->currentData().toDouble()); });
    refresh();
}

QAction* Timeline::addControl(const QString& name, const QString& text, const QKeySequence& key,
                              const std::function<void()>& act)
{
    auto* action = new QAction(icon(name), text, this);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setToolTip(text + " (" + key.toString(QKeySequence::NativeText) + ')');
    connect(action, &QAction::triggered, this, act);
    keyScope_->addAction(action);
    controls_ << action;

    auto* button = new QToolButton;
    button->setObjectName(name + "Button");
    button->setIconSize({20, 20});
    button->setDefaultAction(action);
    buttons_->addWidget(button);
    return action;
}

void Timeline::setPlayback(Playback* playback)
{
    if (playback == playback_)
        return;
    if (playback_)
        playback_->disconnect(this);
    playback_ = playback;
    if (playback_)
        connect(playback_, &Playback::changed, this, &Timeline::refresh);
    refresh();
}

void Timeline::refresh()
{
    setVisible(playback_);
    for (QAction* control : std::as_const(controls_))
        control->setEnabled(playback_ && playback_->last() > 0);
    if (!playback_)
        return;
    const QSignalBlocker blocker(slider_);
    slider_->setRange(0, playback_->last());
    slider_->setValue(playback_->step());
    play_->setIcon(icon(playback_->playing() ? "pause" : "play"));
    position_->setText(playback_->description());
    // It only grows, so that the slider does not shift beneath the pointer.
    position_->setMinimumWidth(
        std::max({150, position_->minimumWidth(), fontMetrics().horizontalAdvance(position_->text()) + 24}));
    speed_->setCurrentIndex(speed_->findData(playback_->speed()));
    arrange();
}

QSize Timeline::minimumSizeHint() const
{
    return {std::max(widthOfButtons(), leastSliderWidth + position_->minimumWidth()),
            QFrame::minimumSizeHint().height()};
}

void Timeline::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

int Timeline::widthOfButtons() const
{
    constexpr int gaps = 42;
    return buttons_->sizeHint().width() + speed_->sizeHint().width() + gaps;
}

/// Where one row would leave the slider no track, it and the position go above the buttons.
void Timeline::arrange()
{
    const bool narrow = width() < widthOfButtons() + leastSliderWidth + position_->minimumWidth();
    if (narrow == (upperRow_ != nullptr))
        return;
    grid_->removeWidget(slider_);
    grid_->removeWidget(position_);
    delete std::exchange(upperRow_, nullptr);
    if (narrow) {
        upperRow_ = new QHBoxLayout;
        grid_->addLayout(upperRow_, 0, 0, 1, 4);
        upperRow_->addWidget(slider_, 1);
        upperRow_->addWidget(position_);
    } else {
        grid_->addWidget(slider_, 1, 1);
        grid_->addWidget(position_, 1, 2);
    }
    grid_->activate();
}

} // namespace wayfront
