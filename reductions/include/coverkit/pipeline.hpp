// Passes that are chosen at run time: by name, by route, or from any typed pass.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <coverkit/pass.hpp>
#include <coverkit/reduction.hpp>

namespace coverkit {

struct Signature {
  Problem source;
  Problem target;

  friend bool operator==(const Signature&, const Signature&) = default;
};

struct PredictedStep {
  std::string pass;
  Law law;
  Problem target;
  Prediction prediction;
  /// Why the size limit forbids this step; empty if it does not.
  std::string refusal;
};

namespace detail {

/// A pass for one of its source types. apply() replays the record if it is given one.
struct Overload {
  Signature signature;
  std::function<Prediction(const Instance&)> predict;
  std::function<Step(const Instance&, const std::vector<Index>* record)> apply;
};

struct Stage {
  std::string name;
  Law law;
  std::vector<Overload> overloads;
  Assumptions assumes{};
};

template <class P, class Source>
auto apply_or_replay(const P& pass, const Source& source, const std::vector<Index>* record) {
  if constexpr (requires { pass.replay(source, *record); }) {
    if (record != nullptr) return pass.replay(source, *record);
  }
  return pass.apply(source);
}

template <class Source, class P>
void add_overload(Stage& stage, const P& pass) {
  if constexpr (PassFrom<P, Source>) {
    stage.overloads.push_back(
        {{Source::problem, TargetOf<P, Source>::problem},
         [pass](const Instance& source) { return pass.predict(source.get<Source>()); },
         [pass](const Instance& source, const std::vector<Index>* record) {
           auto reduced = apply_or_replay(pass, source.get<Source>(), record);
           return Step{std::string(pass.name),
                       pass.law,
                       std::move(reduced.target),
                       std::move(reduced.lift),
                       std::move(reduced.push),
                       std::move(reduced.record),
                       reduced.claim};
         }});
  }
}

template <class P, class... Sources>
Stage stage_of(const P& pass, TypeList<Sources...> /*sources*/) {
  Stage stage{std::string(pass.name), pass.law, {}, assumptions_of(pass)};
  (add_overload<Sources>(stage, pass), ...);
  return stage;
}

struct PipelineAccess;

}  // namespace detail

/// Any number of passes, one after another, with their types erased. Copies share them.
class Pipeline {
 public:
  /// No pass at all: it accepts every problem and leaves it alone.
  Pipeline() = default;
  template <Pass P>
  Pipeline(const P& pass) : Pipeline(detail::stage_of(pass, detail::InstanceTypes{})) {}
  template <Pass First, Pass Second>
  Pipeline(const Chain<First, Second>& chain)
      : Pipeline(Pipeline(chain.first) | Pipeline(chain.second)) {}

  /// Registered passes, as in "a,b". Throws Error for an unknown name or a mismatch.
  static Pipeline parse(std::string_view text);
  /// The registered passes from one problem to another: the strongest law, then the least growth.
  /// Throws Error, with what can be reached, if there is no route.
  static Pipeline route(Problem source, Problem target);
  /// Also by way of the passes that apply to some instances only, where this is one of them.
  static Pipeline route(const Instance& source, Problem target);

  bool empty() const { return stages_.empty(); }
  /// The names of the passes, with commas between them.
  std::string name() const;
  /// The weakest of the passes' laws.
  Law law() const;
  /// Those of the first pass. A later one declines a target that breaks its own.
  Assumptions assumptions() const;
  std::vector<Signature> signatures() const;
  /// Throws Error, naming the pass that does not fit, if the problem is not accepted.
  Problem target_of(Problem source) const;

  /// Builds every target but the last. It ends early, with the step that the limit forbids.
  std::vector<PredictedStep> predict(const Instance& source, SizeLimit max_size = {}) const;
  /// Throws Error for a mismatch before any work, and LimitError before a pass builds too much.
  Reduction apply(const Instance& source, SizeLimit max_size = {}) const;

  /// Throws Error for a mismatch.
  friend Pipeline operator|(const Pipeline& first, const Pipeline& second) {
    return first.followed_by(second);
  }

 private:
  friend struct detail::PipelineAccess;
  explicit Pipeline(detail::Stage stage);
  Pipeline followed_by(const Pipeline& next) const;

  std::vector<std::shared_ptr<const detail::Stage>> stages_;
};

struct PassInfo {
  std::string_view name;
  std::string_view summary;
  /// It tells the law and the signatures.
  Pipeline pass;
};

std::span<const PassInfo> passes();

}  // namespace coverkit
