#include "lib/io/source.hpp"

#include <sys/stat.h>

#include <thread>

#include "lib/io/compression.hpp"
#include "lib/io/output.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"
#include "tests/support/programs.hpp"

namespace coverkit::test {
namespace {

using namespace std::string_literals;

std::string text_of(const std::string& bytes, const ReadOptions& options = {}) {
  return std::string(Source::from_text(bytes, options).text());
}

std::string numbered_lines(int count) {
  std::string text;
  for (int line = 0; line < count; ++line) text += std::to_string(line * 7919) + '\n';
  return text;
}

const std::vector<std::pair<std::string, std::string>> compressors{
    {"gzip", ".gz"}, {"bzip2", ".bz2"}, {"xz", ".xz"}, {"zstd", ".zst"}};

TEST_CASE("what the usual compressors write is read by content, and they read what we write") {
  const ScratchFolder folder;
  const std::string text = numbered_lines(20'000);
  for (const auto& compressor : compressors) {
    CAPTURE(compressor.first);
    const std::string packed = run_program({compressor.first, "-c"}, {.input = text}).out;
    CHECK(Source::open(folder.write("plain.txt", packed)).text() == text);
    CHECK(text_of(packed + packed + "\0\0\0\0"s) == text + text);

    const std::string path = folder.path("ours" + compressor.second);
    Output out(path);
    (out << text).commit();
    CHECK(file_content(path).size() < text.size() / 2);
    CHECK(run_program({compressor.first, "-dc", path}).out == text);
  }
}

TEST_CASE("a truncated, damaged or overlong compressed file is reported") {
  for (const auto& compressor : compressors) {
    CAPTURE(compressor.first);
    std::string packed = run_program({compressor.first, "-c"}, {.input = numbered_lines(999)}).out;
    for (const std::size_t kept : {std::size_t{12}, packed.size() / 2, packed.size() - 1}) {
      check_mentions(error_of([&] { text_of(packed.substr(0, kept)); }), "truncated");
    }
    check_mentions(error_of([&] { text_of(packed + "more"); }), "followed by other data");
    packed[packed.size() / 2] ^= 0x55;
    check_mentions(error_of([&] { text_of(packed); }), "<text>: the " + compressor.first + " data");
  }
}

TEST_CASE("decompression stops at its limit") {
  const std::string block = run_program({"zstd", "-c"}, {.input = std::string(8 << 20, ' ')}).out;
  std::string packed;
  for (std::uint64_t size = 0; size < 2 * expansion_allowance; size += 8 << 20) packed += block;
  check_mentions(error_of([&] { text_of(packed); }), "expands past the limit of 64 MiB");
}

TEST_CASE("Unicode is told by its mark or its zero bytes") {
  const std::string expected = "a\xc3\xa9\n";
  for (const std::string& bytes :
       {"\xef\xbb\xbf"
        "a\xc3\xa9\r\n"s,
        "\xff\xfe"
        "a\0\xe9\0\r\0\n\0"s,
        "\xfe\xff\0a\0\xe9\0\n"s, "a\0\xe9\0\n\0"s, "\0a\0\xe9\0\n"s,
        "\xff\xfe\0\0a\0\0\0\xe9\0\0\0\n\0\0\0"s, "\0\0\0a\0\0\0\xe9\0\0\0\n"s}) {
    CHECK(text_of(bytes) == expected);
  }
  check_mentions(error_of([] {
                   text_of(
                       "\xff\xfe"
                       "a\0\n\0b"s);
                 }),
                 ":2: the UTF-16LE text ends");
}

TEST_CASE("other text is windows-1252 with a warning, unless its encoding is named") {
  Warnings warnings;
  CHECK(text_of("a\n\x80\xe9", {.on_warning = warnings.handler()}) == "a\n\xe2\x82\xac\xc3\xa9");
  check_mentions(warnings.text, "<text>:2: the text is not UTF-8");
  check_mentions(warnings.text, "--encoding");

  Warnings none;
  CHECK(text_of("\xe9", {.encoding = "windows-1251", .on_warning = none.handler()}) == "\xd0\xb9");
  CHECK(text_of("a", {.encoding = "windows-1258"}) == "a");
  CHECK(text_of("<?xml version='1.0' encoding='ISO-8859-2'?>\xb1", {.on_warning = none.handler()})
            .ends_with("\xc4\x85"));
  CHECK(none.text.empty());
  check_mentions(error_of([] { text_of("a", {.encoding = "klingon"}); }), "unknown encoding");
  check_mentions(error_of([] { text_of("\n\xe9 ", {.encoding = "utf-8"}); }),
                 ":2: the text is not");
}

TEST_CASE("every kind of line end becomes one") {
  CHECK(text_of("a\r\nb\rc\n\r\rd\r\r\ne\r") == "a\nb\nc\n\n\nd\ne\n");
}

TEST_CASE("binary data and missing files are refused") {
  const ScratchFolder folder;
  check_mentions(error_of([] { text_of("one\ntwo\0"s); }), ":2: it holds a NUL byte");
  check_mentions(error_of([] { text_of("PK\3\4\x14\0\xff"s); }), "zip archive");
  check_mentions(error_of([&] { Source::open(folder.path("none")); }),
                 "none: cannot open: No such");
  check_mentions(error_of([&] { Source::open(folder.path("")); }), "Is a directory");
}

TEST_CASE("a large file is padded, and is looked at to its end") {
  const ScratchFolder folder;
  std::string text(9 << 20, 'x');
  std::uint64_t heard = 0;
  const Source source = Source::open(folder.write("large", text),
                                     {.on_progress = [&](auto bytes, auto) { heard = bytes; }});
  source.reached(&source.text().back());
  CHECK(heard == text.size() - 1);
  CHECK(std::string(source.text().data(), text.size() + Source::padding) ==
        text + std::string(Source::padding, '\0'));
  text.back() = '\r';
  CHECK(Source::open(folder.write("large", text)).text().back() == '\n');
}

TEST_CASE("a pipe is written and read directly, compressed too") {
  const ScratchFolder folder;
  const std::string pipe = folder.path("pipe.gz");
  const std::string text = numbered_lines(50'000);
  REQUIRE(mkfifo(pipe.c_str(), 0600) == 0);
  const std::jthread writer([&] { (Output(pipe) << text).commit(); });
  CHECK(Source::open(pipe).text() == text);
}

TEST_CASE("extensions and excerpts") {
  CHECK(extension_of("a.b/Model.LP.GZ") == ".lp");
  CHECK(extension_of("a.b/rail507.gz").empty());
  CHECK(excerpt("a\x1b[0m\xff\xc3\xa9") == "'a?[0m?\xc3\xa9'");
  CHECK(excerpt(std::string(999, 'x')).size() < 70);
}

TEST_CASE("UTF-8 stays as it is, beside a stray byte and under another file's --encoding") {
  Warnings warnings;
  CHECK(text_of("Zoë\nC\xe9 \x80\n東", {.on_warning = warnings.handler()}) == "Zoë\nCé €\n東");
  check_mentions(warnings.text, "<text>:2: a part of the text is not UTF-8");
  check_mentions(error_of([] { text_of("Zoë\n\n\x81"); }), ":3: the text is not valid");
  CHECK(text_of("Жук", {.encoding = "windows-1251"}) == "Жук");
}

}  // namespace
}  // namespace coverkit::test
