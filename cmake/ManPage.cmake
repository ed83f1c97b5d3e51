# Writes PAGE.gz from PROGRAM's own help, so that the two cannot differ.
function(help_of variable)
    execute_process(COMMAND "${PROGRAM}" ${ARGN} --help OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
    string(REPLACE "\\" "\\e" text "${text}")
    string(REPLACE "-" "\\-" text "${text}")
    # Each entry is a name, and its meaning either two spaces on or on the next line.
    string(REGEX REPLACE "\n +([^ \n]+( [^ \n]+)*)(  +|\n   +)" "\n.TP\n.B \\1\n" text "${text}")
    string(REGEX REPLACE "\n+(Usage:|[A-Za-z]+:)" "\n.PP\n\\1" text "${text}")
    set(${variable} "${text}" PARENT_SCOPE)
endfunction()

help_of(general)
set(page ".TH WAYFRONT 1\n.SH NAME\nwayfront \\- graph algorithms on real maps\n.SH DESCRIPTION\n${general}")
string(REGEX REPLACE ".*\n(Subcommands|SUBCOMMANDS):" "" listed "${general}")
string(REGEX MATCHALL "\n\\.B [a-z]+\n" commands "${listed}")
foreach(command IN LISTS commands)
    string(REGEX REPLACE "[^a-z]" "" command "${command}")
    help_of(text ${command})
    string(APPEND page ".SH \"wayfront ${command}\"\n${text}")
endforeach()
string(APPEND page ".SH \"EXIT STATUS\"\n0 when done, 1 for bad input or a failure, and 2 for wrong usage.\n"
       ".SH \"SEE ALSO\"\nThe manual, in share/doc/wayfront.\n")
file(WRITE "${PAGE}" "${page}")
file(ARCHIVE_CREATE OUTPUT "${PAGE}.gz" PATHS "${PAGE}" FORMAT raw COMPRESSION GZip)
