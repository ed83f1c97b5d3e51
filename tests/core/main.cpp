#include "support/suite.h"

int main(int argc, char** argv)
{
    int qtArgc = 1;
    const QCoreApplication application(qtArgc, argv);
    return wayfront::test::runSuite(argc, argv);
}
