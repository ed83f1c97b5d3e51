#include "lecture.h"

#include "ui/settings/setting_list.h"
#include "ui/window/slides_dialog.h"

#include <QAction>

namespace wayfront {
namespace {

/// A search of a city has thousands of steps, which a clicker takes in strides.
constexpr int mostSingleSteps = 1000;
constexpr int clicksThroughLongRun = 15;

} // namespace

Lecture::Lecture(Document& document, LessonBar& bar, Window window)
    : document_(document), bar_(bar), window_(std::move(window))
{
    addAction("advance", Tr::tr("&Next step or slide"), Qt::Key_PageDown, [this] { advance(true); });
    addAction("retreat", Tr::tr("Pre&vious step or slide"), Qt::Key_PageUp, [this] { advance(false); });
    needingSlides_ << addAction("turnForward", Tr::tr("Next &slide"), Qt::CTRL | Qt::Key_PageDown,
                                [this] { turn(true); });
    needingSlides_ << addAction("turnBack", Tr::tr("Previous s&lide"), Qt::CTRL | Qt::Key_PageUp,
                                [this] { turn(false); });
    addAction("", {}, {}, [] {})->setSeparator(true);
    addAction("addSlide", Tr::tr("&Add this view as a slide…"), Qt::CTRL | Qt::Key_M, [this] { addSlide(); });
    needingSlides_ << addAction("replaceSlide", Tr::tr("&Replace the slide with this view…"),
                                Qt::CTRL | Qt::SHIFT | Qt::Key_M, [this] { replaceSlide(); });
    needingSlides_ << addAction("editCaption", Tr::tr("&Edit the caption…"), {}, [this] { editCaption(); });
    needingSlides_ << addAction("arrangeSlides", Tr::tr("&Order the slides, or go to one…"),
                                Qt::CTRL | Qt::Key_L, [this] { arrangeSlides(); });
    needingSlides_ << addAction("removeSlide", Tr::tr("&Delete the slide"), {}, [this] { removeSlide(); });
    connect(&bar, &LessonBar::turned, this, &Lecture::turn);
    connect(&document, &Document::slidesChanged, this, &Lecture::followSlides);
    connect(&document, &Document::networkChanged, this, &Lecture::refresh);
    connect(&document.turning(), &JobRunner::busyChanged, this, &Lecture::refresh, Qt::QueuedConnection);
    refresh();
}

QAction* Lecture::addAction(const char* id, const QString& text, const QKeySequence& key,
                            const std::function<void()>& act)
{
    auto* action = actions_.emplace_back(new QAction(text, &bar_));
    action->setObjectName(id);
    action->setShortcut(key);
    connect(action, &QAction::triggered, this, [this, act] {
        if (!document_.empty())
            act();
    });
    return action;
}

void Lecture::begin()
{
    index_ = 0;
    known_ = document_.slides();
    refresh();
    // A graph that was saved beside the slides is work in hand, and stays on the screen.
    if (document_.showsSlideGraph())
        window_.show(document_.slides().front());
}

void Lecture::turn(bool forward)
{
    if (forward ? index_ + 1 >= document_.slides().size() : index_ == 0)
        return;
    index_ = forward ? index_ + 1 : index_ - 1;
    window_.show(document_.slides()[index_]);
    refresh();
}

std::optional<int> Lecture::handoverOf(std::size_t index) const
{
    const std::vector<Slide>& slides = document_.slides();
    if (index + 1 >= slides.size())
        return std::nullopt;
    Slide own = slides[index];
    Slide next = slides[index + 1];
    const int ownStep = window_.takeStep(own);
    const int nextStep = window_.takeStep(next);
    return next.continues(own) && nextStep >= ownStep ? std::optional(std::max(ownStep, nextStep - 1))
                                                      : std::nullopt;
}

void Lecture::advance(bool forward)
{
    // The timeline that is on the screen still belongs to the slide that is being left.
    if (document_.turning().busy())
        return;
    if (Playback* playback = window_.playback()) {
        Slide shown = index_ > 0 ? document_.slides()[index_] : Slide();
        const int first = window_.takeStep(shown);
        const int last = std::min(playback->last(), handoverOf(index_).value_or(playback->last()));
        const int stride =
            playback->last() > mostSingleSteps ? playback->last() / clicksThroughLongRun + 1 : 1;
        if (forward ? playback->step() < last : playback->step() > first) {
            playback->seek(forward ? std::min(last, playback->step() + stride)
                                   : std::max(first, playback->step() - stride));
            return;
        }
    }
    if (forward || index_ == 0) {
        turn(forward);
        return;
    }
    // One click back undoes one click on, so the slide before is entered at its end.
    Slide before = document_.slides()[--index_];
    if (before.settings.contains(stepKey))
        before.settings[stepKey] = handoverOf(index_).value_or(std::numeric_limits<int>::max());
    window_.show(before);
    refresh();
}

void Lecture::guard(QDialog* dialog)
{
    connect(&document_, &Document::networkChanged, dialog, &QDialog::reject);
}

void Lecture::addSlide()
{
    guard(askForCaption(bar_.window(), {}, [this, view = window_.currentView()](const QString& caption) {
        std::vector<Slide> slides = document_.slides();
        index_ = slides.empty() ? 0 : index_ + 1;
        slides.insert(slides.begin() + static_cast<std::ptrdiff_t>(index_), view)->caption = caption;
        known_ = slides;
        document_.changeSlides(Tr::tr("Add a slide"), std::move(slides));
    }));
}

void Lecture::replaceSlide()
{
    guard(askForCaption(bar_.window(), document_.slides()[index_].caption,
                        [this, view = window_.currentView()](const QString& caption) {
                            std::vector<Slide> slides = document_.slides();
                            (slides[index_] = view).caption = caption;
                            document_.changeSlides(Tr::tr("Replace a slide"), std::move(slides));
                        }));
}

void Lecture::editCaption()
{
    guard(askForCaption(bar_.window(), document_.slides()[index_].caption, [this](const QString& caption) {
        std::vector<Slide> slides = document_.slides();
        slides[index_].caption = caption;
        document_.changeSlides(Tr::tr("Edit a caption"), std::move(slides));
    }));
}

void Lecture::arrangeSlides()
{
    auto* dialog = new SlidesDialog(
        document_.slides(), index_, bar_.window(), [this](std::vector<Slide> slides, std::size_t chosen) {
            index_ = chosen;
            if (slides != document_.slides())
                document_.changeSlides(Tr::tr("Order the slides"), std::move(slides));
            refresh();
            window_.show(document_.slides()[index_]);
        });
    guard(dialog);
    dialog->open();
}

void Lecture::removeSlide()
{
    std::vector<Slide> slides = document_.slides();
    slides.erase(slides.begin() + static_cast<std::ptrdiff_t>(index_));
    // While its graph is still in a slide, leaving that is no second step to undo.
    if (!slides.empty())
        window_.show(slides[std::min(index_, slides.size() - 1)]);
    document_.changeSlides(Tr::tr("Delete a slide"), std::move(slides));
}

void Lecture::followSlides()
{
    const std::vector<Slide>& slides = document_.slides();
    // A slide that undoing brings back is shown, or its caption would stand over another's picture.
    if (slides.size() == known_.size() + 1) {
        index_ = static_cast<std::size_t>(std::ranges::mismatch(slides, known_).in1 - slides.begin());
        QMetaObject::invokeMethod(
            this, [this, slide = slides[index_]] { window_.show(slide); }, Qt::QueuedConnection);
    }
    known_ = slides;
    refresh();
}

void Lecture::refresh()
{
    const std::vector<Slide>& slides = document_.slides();
    index_ = std::min(index_, std::max<std::size_t>(slides.size(), 1) - 1);
    bar_.showSlide(slides.empty() ? QString() : slides[index_].caption, index_, slides.size());
    bar_.showOtherGraph(!slides.empty() && slides[index_].graph->network != document_.current()->network &&
                        !document_.turning().busy());
    for (QAction* action : std::as_const(needingSlides_))
        action->setEnabled(!slides.empty());
}

} // namespace wayfront
