#pragma once

#include "ui/document/document.h"
#include "ui/document/playback.h"
#include "ui/window/lesson_bar.h"

class QAction;
class QDialog;

namespace wayfront {

/// Goes through the document's slides, by menu, keyboard or clicker, and lets a teacher make their own.
class Lecture : public QObject {
public:
    struct Window {
        /// What is on the screen, without a caption.
        std::function<Slide()> currentView;
        std::function<void(const Slide&)> show;
        std::function<Playback*()> playback;
        /// Returns the step that a slide shows, and removes that from its settings.
        std::function<int(Slide&)> takeStep;
    };

    Lecture(Document& document, LessonBar& bar, Window window);

    const QList<QAction*>& actions() const { return actions_; }
    /// Shows the first slide, if there is one.
    void begin();

private:
    QAction* addAction(const char* id, const QString& text, const QKeySequence& key,
                       const std::function<void()>& act);
    void turn(bool forward);
    /// A slide that differs from the one before only in its step takes over when that step is reached. This
    /// is the last step before that, if there is such a slide after this one.
    std::optional<int> handoverOf(std::size_t index) const;
    /// A clicker's one button: steps, until there are no more or another slide takes over.
    void advance(bool forward);
    /// Closes a dialog if another network comes meanwhile.
    void guard(QDialog* dialog);
    void addSlide();
    void replaceSlide();
    void editCaption();
    void arrangeSlides();
    void removeSlide();
    void followSlides();
    void refresh();

    Document& document_;
    LessonBar& bar_;
    Window window_;
    QList<QAction*> actions_;
    QList<QAction*> needingSlides_;
    /// The slides before the latest change.
    std::vector<Slide> known_;
    std::size_t index_ = 0;
};

} // namespace wayfront
