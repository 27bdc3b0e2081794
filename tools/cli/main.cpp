#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <exception>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/failure.hpp"
#include "tools/cli/output/terminal.hpp"
#include "tools/cli/usage/arguments.hpp"
#include "tools/cli/usage/help.hpp"

namespace coverkit::cli {
namespace {

/// A closed standard stream would lend its number to the next file opened. What takes its place
/// is opened the wrong way round, so that using it still fails.
void plug_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

Exit run_command(const Command& command, const std::vector<std::string>& words) {
  const Arguments arguments(command, words);
  if (!arguments.has(help_option)) return command.run(arguments);
  print(command_help(command));
  return Exit::yes;
}

Exit run_program(const std::vector<std::string>& words) {
  std::string help = "coverkit";
  try {
    if (words.empty()) {
      tell(program_help(commands()));
      return Exit::failed;
    }
    if (words.front().starts_with('-')) {
      const bool wants_help =
          words.front() == "-h" || choose("option", words.front(), {"--help", "--version"}) == 0;
      print(wants_help ? program_help(commands()) : "coverkit " COVERKIT_VERSION "\n");
      return Exit::yes;
    }
    const Command& command = command_named(words.front());
    help += " " + words.front();
    return run_command(command, {words.begin() + 1, words.end()});
  } catch (const UsageError& error) {
    complain(error.what());
    tell(fmt::format("See '{} --help'.", help));
    return Exit::failed;
  } catch (const std::exception& error) {
    complain(failure_message(error));
    return failure_exit(error);
  }
}

}  // namespace
}  // namespace coverkit::cli

int main(int count, char** words) {
  coverkit::cli::plug_closed_streams();
  // A closed pipe and a file past its size limit then fail as writes, which are reported.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return static_cast<int>(coverkit::cli::run_program({words + 1, words + count}));
}
