// A signature decides at once. Several formats are bare numbers under a header of counts, and only
// reading to the end tells them apart, so each is tried; a wrong one nearly always fails early.
#include "lib/formats/detection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/numeric/lists.hpp"
#include "lib/formats/read_options.hpp"

namespace coverkit {
namespace {

struct Candidate {
  const Format* format;
  Match match;
  /// The file's extension is the format's, and not one that any text may have.
  bool is_named;
};

/// A reading whose warnings wait until it is chosen.
struct Trial {
  Reading reading;
  std::vector<std::string> warnings;
  std::vector<std::string> guesses;
};

struct Failure {
  const Candidate* candidate;
  std::size_t line;
  std::string cause;
};

/// Not with the punctuation that opens a document.
bool opens_with_a_word(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  scanner.next_line("#%");
  return std::isalnum(static_cast<unsigned char>(scanner.peek())) != 0 || scanner.peek() == '"';
}

/// Too little to be taken for a table against its name: the first lines of a DIMACS or PACE file,
/// or a few words.
bool is_mere_opening(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  scanner.next_line("#%");
  if (is_digit(scanner.peek())) return false;
  if (scanner.accept("c") || scanner.accept("p")) return true;
  constexpr int fewest_lines = 3;
  int lines = 0;
  for (; lines < fewest_lines && scanner.next_line("#%"); ++lines) scanner.line();
  return lines < fewest_lines && source.text().find_first_of(",;\t") == std::string_view::npos;
}

bool is_loose(Match match) { return match == Match::loose || match == Match::apt; }

bool same_content(const Content& left, const Content& right) {
  const auto* first = std::get_if<Instance>(&left);
  const auto* second = std::get_if<Instance>(&right);
  return first != nullptr && second != nullptr && *first == *second;
}

class Detection {
 public:
  Detection(const Source& source, const ReadOptions& options)
      : source_(source), options_(options) {}

  Reading run() {
    if (const Format* signed_format = sniff())
      return {signed_format, signed_format->read(source_, options_)};
    if (std::optional<Trial> trial = best_trial()) return accept(std::move(*trial));
    if (const Candidate* loose = best_loose(); loose != nullptr && is_unopposed(*loose)) {
      doubt_fallback(*loose);
      return accept(read_now(*loose->format));
    }
    for (const Candidate& candidate : candidates_) {
      if (candidate.match > Match::damaged || hides_a_fault(candidate)) continue;
      if (std::optional<Trial> trial = attempt(candidate)) return accept(std::move(*trial));
    }
    fail();
  }

 private:
  Trial read_now(const Format& format) const {
    std::vector<std::string> warnings;
    std::vector<std::string> guesses;
    ReadOptions held = options_;
    held.on_warning = [&](const std::string& warning) { warnings.push_back(warning); };
    held.on_guess = [&](const std::string& guess) { guesses.push_back(guess); };
    Content content = format.read(source_, held);
    return {{&format, std::move(content)}, std::move(warnings), std::move(guesses)};
  }

  /// Lists the candidates, or returns the format whose signature the text bears.
  const Format* sniff() {
    const std::string extension = extension_of(source_.name());
    const bool is_telling = extension != ".txt" && extension != ".dat";
    for (const Format& format : all_formats()) {
      const Match match = format.sniff(source_);
      if (match == Match::certain) return &format;
      const bool is_named = is_telling && is_named_for(format, source_.name());
      // Where nothing else fits, the format that the name promises can best say what is wrong.
      if (match != Match::no || is_named) candidates_.push_back({&format, match, is_named});
    }
    keep_tables_if_asked_for();
    std::ranges::stable_sort(candidates_, {}, [](const Candidate& candidate) {
      return std::pair(candidate.match == Match::no, !candidate.is_named);
    });
    return nullptr;
  }

  /// Options that only a table takes rule out the formats that were only guessed.
  void keep_tables_if_asked_for() {
    const bool has_side_tables = !side_files(options_).empty();
    if (!options_.within && options_.ends.empty() && (!options_.header || has_side_tables)) return;
    std::erase_if(candidates_,
                  [](const Candidate& other) { return !obeys(*other.format, "--ends"); });
    if (candidates_.empty()) candidates_.push_back({&format_named("csv"), Match::loose, false});
  }

  std::optional<Trial> attempt(const Candidate& candidate) {
    try {
      return read_now(*candidate.format);
    } catch (const FileError& error) {
      const std::string_view message = error.what();
      const std::size_t cause = message.find(": ", source_.name().size()) + 2;
      failures_.push_back({&candidate, error.line(), std::string(message.substr(cause))});
    }
    return std::nullopt;
  }

  const Candidate* best_loose() const {
    const Candidate* best = nullptr;
    for (const Candidate& candidate : candidates_) {
      if (!is_loose(candidate.match)) continue;
      if (is_named_for(*candidate.format, source_.name())) return &candidate;
      if (best == nullptr) best = &candidate;
    }
    return best;
  }

  /// Options that only a table takes speak for one, as its shape does.
  bool may_be_table() const {
    return !options_.ends.empty() || options_.within || is_regular_table(source_);
  }

  /// A loose format would also read a faulty file of a stricter one, and hide the fault.
  bool is_unopposed(const Candidate& loose) const {
    bool has_rival = false;
    for (const Candidate& candidate : candidates_) {
      if (is_loose(candidate.match)) continue;
      if (candidate.match == Match::damaged && obeys(*candidate.format, "--ends")) continue;
      if (candidate.match == Match::no) {
        const bool is_table =
            opens_with_a_word(source_) && may_be_table() && !is_mere_opening(source_);
        if (!loose.is_named && !is_table) return false;
        continue;
      }
      if (candidate.is_named) return false;
      has_rival = true;
    }
    return !has_rival || loose.is_named || loose.match == Match::apt || may_be_table();
  }

  /// A table of sets may have rows of any length, as a faulty file of a stricter format has.
  bool hides_a_fault(const Candidate& candidate) const {
    if (candidate.match != Match::damaged || !obeys(*candidate.format, "--ends") ||
        failures_.empty())
      return false;
    if (failures_[0].candidate->is_named) return true;
    if (!options_.hitting_set && !options_.transpose) return asks_for_sets(options_);
    doubt_fallback(candidate);
    return false;
  }

  /// Warns where the name, or a header that the text falls short of, suggests another format.
  void doubt_fallback(const Candidate& chosen) const {
    for (const Candidate& other : candidates_) {
      if (other.match != Match::no || obeys(*other.format, "--ends") || chosen.is_named) continue;
      warn_of_name(*chosen.format, *other.format);
      return;
    }
    if (chosen.match == Match::loose) return;
    const auto cut = std::ranges::find_if(failures_, [](const Failure& failure) {
      return failure.cause.starts_with("the file ends after");
    });
    if (cut == failures_.end()) return;
    warn_at(
        options_.on_warning, source_, nullptr,
        fmt::format(
            "it is read as {}, though it might be {} that is cut short; --from names the format",
            chosen.format->name, cut->candidate->format->name));
  }

  void warn_of_name(const Format& chosen, const Format& named) const {
    warn_at(options_.on_warning, source_, nullptr,
            fmt::format("it is read as {}, since it does not fit {} as its name suggests",
                        chosen.name, named.name));
  }

  bool suits_options(const Format& format) const {
    if (asks_for_sets(options_) || options_.transpose) return holds_problem(format, Problem::scp);
    if (asks_for_graph(options_) || !options_.nodes.empty())
      return holds_problem(format, Problem::vc);
    return !options_.problem || holds_problem(format, *options_.problem);
  }

  /// The reading that stands out: by the file's name, by its strictness, or as the only one.
  std::optional<Trial> best_trial() {
    const Candidate* const loose = best_loose();
    std::vector<Trial> fits;
    for (const Candidate& candidate : candidates_) {
      if (candidate.match < Match::possible) continue;
      std::optional<Trial> trial = attempt(candidate);
      if (!trial) continue;
      if (candidate.is_named) return trial;
      if (loose != nullptr && loose->is_named && is_regular_table(source_)) return std::nullopt;
      if (candidate.match == Match::likely && suits_options(*candidate.format)) return trial;
      if (fits.empty() || !same_content(fits[0].reading.content, trial->reading.content)) {
        fits.push_back(std::move(*trial));
      }
    }
    if (fits.empty()) return std::nullopt;
    std::vector<const Format*> rivals;
    rivals.reserve(fits.size() + 1);
    for (const Trial& trial : fits) rivals.push_back(trial.reading.format);
    if (loose != nullptr && (loose->match == Match::apt || may_be_table()))
      rivals.push_back(loose->format);
    const Format* const chosen = only_suitable(rivals);
    for (Trial& trial : fits) {
      if (trial.reading.format == chosen) return std::move(trial);
    }
    return std::nullopt;
  }

  const Format* only_suitable(const std::vector<const Format*>& rivals) const {
    if (rivals.size() == 1) return rivals.front();
    const auto suits = [&](const Format* format) { return suits_options(*format); };
    if (std::ranges::count_if(rivals, suits) == 1) return *std::ranges::find_if(rivals, suits);
    std::string choices;
    for (const Format* format : rivals) {
      choices += fmt::format("{}--from {}", choices.empty() ? "" : " or ", format->name);
    }
    source_.fail(nullptr, "it can be read in more than one way; choose with " + choices);
  }

  Reading accept(Trial trial) const {
    for (const Failure& failure : failures_) {
      if (failure.candidate->is_named)
        warn_of_name(*trial.reading.format, *failure.candidate->format);
    }
    for (const std::string& warning : trial.warnings) warn(options_.on_warning, warning);
    if (trial.guesses.empty()) tell_guess(options_, std::string(trial.reading.format->summary));
    for (const std::string& guess : trial.guesses) tell_guess(options_, guess);
    return std::move(trial.reading);
  }

  /// Reports the fault of the format that the name promises, or else of the first that looked
  /// right.
  [[noreturn]] void fail() const {
    if (failures_.empty()) {
      source_.fail(nullptr,
                   "its format is not recognised; name it with --from "
                   "(`coverkit list formats` shows them)");
    }
    const Failure& first = *std::ranges::min_element(failures_, {}, &Failure::candidate);
    std::string others;
    for (const Failure& failure : failures_) {
      if (&failure == &first || first.candidate->is_named) continue;
      others += fmt::format("{} {} (line {})", others.empty() ? "; nor does it fit" : " or",
                            failure.candidate->format->name, failure.line);
    }
    throw FileError(source_.name(), first.line,
                    fmt::format("{} (read as {}{}; --from names the format)", first.cause,
                                first.candidate->format->name, others));
  }

  const Source& source_;
  const ReadOptions& options_;
  std::vector<Candidate> candidates_;
  std::vector<Failure> failures_;
};

}  // namespace

Reading detect_and_read(const Source& source, const ReadOptions& options) {
  const Format* const format = options.format.empty() ? nullptr : &format_named(options.format);
  if (source.sheet() && format != nullptr && !obeys(*format, "--ends")) {
    source.fail(nullptr, fmt::format("it is a workbook, and no {} file", format->name));
  }
  if (format != nullptr) return {format, format->read(source, options)};
  if (source.sheet()) return {&format_named("xlsx"), format_named("xlsx").read(source, options)};
  if (Scanner(source, Scanner::Layout::words).at_end()) source.fail(nullptr, "the file is empty");
  return Detection(source, options).run();
}

}  // namespace coverkit
