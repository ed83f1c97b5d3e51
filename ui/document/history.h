#pragma once

#include <QUndoStack>

#include <functional>

namespace wayfront {

/// What can be undone, be it a closure, a change to the graph or a slide.
class History : public QUndoStack {
public:
    History() { setUndoLimit(200); }

    /// Makes one step, named as the Undo menu will show it. `set` is called now, and for each undo and redo.
    /// A step that `continues` is joined to the one before it if that has its name, as the moves of a drag
    /// are.
    template <class State, class Set>
    void change(const QString& what, State before, State after, Set set, bool continues = false)
    {
        push(new Step(
            what, [set, before = std::move(before)] { set(before); },
            [set, after = std::move(after)] { set(after); }, continues));
    }

private:
    class Step : public QUndoCommand {
    public:
        Step(const QString& what, std::function<void()> back, std::function<void()> forth, bool continues)
            : QUndoCommand(what), back_(std::move(back)), forth_(std::move(forth)), continues_(continues)
        {
        }

        void undo() override { back_(); }
        void redo() override { forth_(); }
        int id() const override { return continues_ ? 1 : -1; }
        bool mergeWith(const QUndoCommand* next) override
        {
            if (next->text() == text())
                forth_ = static_cast<const Step*>(next)->forth_;
            return next->text() == text();
        }

    private:
        std::function<void()> back_;
        std::function<void()> forth_;
        bool continues_;
    };
};

} // namespace wayfront
