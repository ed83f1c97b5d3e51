#include "lecture.h"

#include <QAction>
#include <QInputDialog>

namespace wayfront {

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
    needingSlides_ << addAction("removeSlide", Tr::tr("&Delete the slide"), {}, [this] { removeSlide(); });
    connect(&bar, &LessonBar::turned, this, &Lecture::turn);
    connect(&document, &Document::slidesChanged, this, &Lecture::refresh);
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
    refresh();
    if (!document_.slides().empty())
        window_.show(document_.slides().front());
}

void Lecture::turn(bool forward)
{
    if (forward ? index_ + 1 >= document_.slides().size() : index_ == 0)
        return;
    index_ = forward ? index_ + 1 : index_ - 1;
    refresh();
    window_.show(document_.slides()[index_]);
}

void Lecture::advance(bool forward)
{
    Playback* playback = window_.playback();
    const std::vector<Slide>& slides = document_.slides();

    int last = playback ? playback->last() : 0;
    Slide shown = slides.empty() ? Slide() : slides[index_];
    const int shownStep = window_.takeStep(shown);
    const int first = index_ > 0 ? shownStep : 0;
    if (index_ + 1 < slides.size()) {
        // A slide that differs from this one only in its step takes over when that step is reached.
        Slide next = slides[index_ + 1];
        const int nextStep = window_.takeStep(next);
        if (next.view.tool == shown.view.tool && next.settings == shown.settings)
            last = std::min(last, nextStep - 1);
    }

    if (playback && (forward ? playback->step() < last : playback->step() > first))
        playback->seek(playback->step() + (forward ? 1 : -1));
    else
        turn(forward);
}

void Lecture::askForCaption(const QString& caption, const std::function<void(const QString&)>& done)
{
    auto* dialog = new QInputDialog(bar_.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Slide"));
    dialog->setLabelText(Tr::tr("The caption, shown above the map. Slides are saved with the project."));
    dialog->setTextValue(caption);
    dialog->resize(720, dialog->sizeHint().height());
    connect(dialog, &QInputDialog::textValueSelected, this, done);
    // Another file may finish loading meanwhile.
    connect(&document_, &Document::networkChanged, dialog, &QDialog::reject);
    dialog->open();
}

void Lecture::addSlide()
{
    askForCaption({}, [this, view = window_.currentView()](const QString& caption) {
        std::vector<Slide> slides = document_.slides();
        index_ = slides.empty() ? 0 : index_ + 1;
        slides.insert(slides.begin() + static_cast<std::ptrdiff_t>(index_),
                      {caption, view.settings, view.view});
        document_.changeSlides(Tr::tr("Add a slide"), std::move(slides));
    });
}

void Lecture::replaceSlide()
{
    askForCaption(document_.slides()[index_].caption,
                  [this, view = window_.currentView()](const QString& caption) {
                      std::vector<Slide> slides = document_.slides();
                      slides[index_] = {caption, view.settings, view.view};
                      document_.changeSlides(Tr::tr("Replace a slide"), std::move(slides));
                  });
}

void Lecture::removeSlide()
{
    std::vector<Slide> slides = document_.slides();
    slides.erase(slides.begin() + static_cast<std::ptrdiff_t>(index_));
    document_.changeSlides(Tr::tr("Delete a slide"), std::move(slides));
    if (!document_.slides().empty())
        window_.show(document_.slides()[index_]);
}

void Lecture::refresh()
{
    const std::vector<Slide>& slides = document_.slides();
    index_ = std::min(index_, std::max<std::size_t>(slides.size(), 1) - 1);
    bar_.showSlide(slides.empty() ? QString() : slides[index_].caption, index_, slides.size());
    for (QAction* action : std::as_const(needingSlides_))
        action->setEnabled(!slides.empty());
}

} // namespace wayfront
