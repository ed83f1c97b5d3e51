#pragma once

#include <QUndoStack>

#include <functional>

namespace wayfront {

/// What can be undone, be it a closure, a change to the graph or a slide.
class History : public QUndoStack {
public:
    History() { setUndoLimit(200); }

    /// Makes one step, named as the Undo menu will show it. `set` is called now, and for each undo and redo.
    template <class State, class Set>
    void change(const QString& what, State before, State after, Set set)
    {
        push(new Step(
            what, [set, before = std::move(before)] { set(before); },
            [set, after = std::move(after)] { set(after); }));
    }

private:
    class Step : public QUndoCommand {
    public:
        Step(const QString& what, std::function<void()> back, std::function<void()> forth)
            : QUndoCommand(what), back_(std::move(back)), forth_(std::move(forth))
        {
        }

        void undo() override { back_(); }
        void redo() override { forth_(); }

    private:
        std::function<void()> back_;
        std::function<void()> forth_;
    };
};

} // namespace wayfront
