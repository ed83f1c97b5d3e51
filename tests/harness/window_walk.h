#pragma once

#include <QStringList>

namespace wayfront::test {

/// Walks through every tool, view, dialog and sample, and returns a line for each text that is clipped or has
/// an argument unfilled. With `pseudo`, also for each that has plain Latin letters, which that language
/// lacks. WAYFRONT_TEST_PICTURES names a folder that gets a picture of every view.
QStringList faultyTextsInWindow(bool pseudo);

} // namespace wayfront::test
