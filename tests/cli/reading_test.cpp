// Files as people's programs write them, and that no command loses or misuses what they hold.
#include <regex>
#include <sstream>

#include <doctest/doctest.h>

#include "tests/cli/session.hpp"

namespace coverkit::test {

TEST_CASE("each ordinary file gives its value, or a message that names the doubt") {
  const auto folder = shared_path("cases/ordinary/");
  if (!folder) return;
  std::istringstream rows(file_content(*folder + "expected.tsv"));
  std::string arguments;
  std::string want;
  std::string doubt;
  std::string why;
  std::getline(rows, why);
  int count = 0;
  for (; std::getline(rows, arguments, '\t') && std::getline(rows, want, '\t') &&
         std::getline(rows, doubt, '\t') && std::getline(rows, why);
       ++count) {
    const ProgramResult result =
        run_script("coverkit " + arguments + " --json", {.folder = *folder});
    const std::string said =
        std::regex_replace(result.err, std::regex(R"(Read .*|[\w-]+\.[a-z]\w+)"), "");
    const bool is_right =
        want == "error"
            ? result.status == 2
            : result.status == 0 && (want == "feasible" || field(result.out, "value") == want);
    INFO(arguments, ": ", why, "\n", result.out, result.err);
    CHECK((is_right || (!doubt.empty() && std::regex_search(said, std::regex(doubt)))));
  }
  CHECK(count > 0);
}

TEST_CASE("every command says how it took a table") {
  const Session session;
  CHECK(field(session.output("coverkit info --json " + network), "read_as") ==
        Holds{"hosts.csv has vertices in"});
  for (const std::string command : {"solve links.csv", "convert links.csv a.json",
                                    "reduce links.csv --into scp -o b.json", "solve shifts.txt"}) {
    CHECK(session.run("coverkit " + command).err.starts_with("Read "));
  }
  CHECK(session.run("coverkit solve depots.json").err.empty());
}

TEST_CASE("no output replaces an input with less") {
  const Session session;
  const std::string before = session.output(
      "ln -s hosts.csv soft.csv; ln hosts.csv hard.csv; echo gateway > keep; cat *.csv keep "
      "depots.json");
  for (const std::string command :
       {"convert links.csv hosts.csv --nodes hosts.csv --label site",
        "convert links.csv soft.csv --nodes hosts.csv --label site",
        "convert links.csv hard.csv --nodes ./hosts.csv --label site",
        "convert links.csv links.csv --to dimacs", "convert - links.csv --to dimacs < links.csv",
        "convert links.csv keep --require @keep", "convert depots.json depots.json --unit-costs",
        "solve links.csv --nodes - --label site -o hosts.csv < hosts.csv"}) {
    CAPTURE(command);
    CHECK(session.refusal("coverkit " + command) == Holds{"would be lost"});
  }
  CHECK(session.output("cat *.csv keep depots.json") == before);
  session.write("noted.json", R"({"comment": "mine", "vertices": 2, "edges": [[1, 2]]})");
  CHECK(session.refusal("coverkit convert noted.json noted.json") == Holds{"would be lost"});
  session.output(
      "coverkit convert shifts.txt shifts.txt --to rail; coverkit info shifts.txt --from rail");
}

TEST_CASE("a closed standard error sends no warning into the output") {
  const Session session;
  CHECK(session
            .output(
                "coverkit convert links.csv a.dimacs 2>&- >log; cat a.dimacs >b; coverkit convert "
                "links.csv - --to dimacs 2>&- | cmp - b; cat b")
            .starts_with("p edge"));
  CHECK(session.content("a.dimacs").find("warning") == std::string::npos);
}

TEST_CASE("names stay text on the terminal and in pictures") {
  const Session session;
  const std::vector<std::string> characters{"\xef\xbf\xbf", "\xc2\x9b", "\xe2\x80\xae"};
  session.write("odd.csv", "set,element,x" + characters[1] + "\na" + characters[0] + characters[1] +
                               characters[2] + "b,1,2\n");
  const std::string shown = session.output(
      "coverkit solve odd.csv 2>&1; coverkit solve odd.csv --json; coverkit info odd.csv; coverkit "
      "draw odd.csv -o odd.svg; cat odd.svg\n"
      "python3 -c 'import xml.dom.minidom as m; m.parse(\"odd.svg\")'");
  for (const std::string& character : characters) CHECK(shown.find(character) == std::string::npos);
  CHECK(shown == Holds{R"(a\uffff\u009b\u202eb)"});
}

TEST_CASE("a small file that expands without end is refused, and a long window is read") {
  const Session session;
  session.output(
      "head -c 10000000 /dev/zero | tr '\\0' , | zstd > part; for i in {1..25}; do cat part; done "
      "> commas.csv.zst");
  CHECK(session.refusal("coverkit info commas.csv.zst") == Holds{"past the limit of 64 MiB"});
  CHECK(session.refusal("coverkit info part --from csv") == Holds{"limit of 2000000 cells"});
  CHECK(session.output("cat links.csv | zstd --long=31 | coverkit info -") == Holds{"vertices"});
}

}  // namespace coverkit::test
