// The means to make passes that are wrong on purpose.
#pragma once

#include <functional>
#include <string>

#include <coverkit/passes.hpp>

#include "reductions/verification/draft.hpp"

namespace coverkit::test {

/// Its predictions are always right, so that only its own slip can be found.
template <class Source, class Target>
struct Unsound {
  std::string name;
  Law law;
  std::function<Reduced<Target>(const Source&)> apply;

  Prediction predict(const Source& source) const { return {apply(source).target.sizes()}; }
};

template <class T>
T built_from(const Draft& draft) {
  return build_from(draft, T::problem).template get<T>();
}

/// The items stay as they are, so lift and push are the identity.
template <class Source, class Target = Source>
Pipeline edited(const char* name, Law law, void (*edit)(Draft&)) {
  return Unsound<Source, Target>{name, law, [edit](const Source& source) {
                                   Draft draft = draft_of(source);
                                   edit(draft);
                                   return Reduced<Target>{built_from<Target>(draft)};
                                 }};
}

/// A sound pass, with its result tampered with.
template <class P, class Source>
Pipeline spoiled(const char* name, Law law,
                 void (*spoil)(const Source&, Reduced<TargetOf<P, Source>>&)) {
  return Unsound<Source, TargetOf<P, Source>>{name, law, [spoil](const Source& source) {
                                                auto reduced = P::apply(source);
                                                spoil(source, reduced);
                                                return reduced;
                                              }};
}

}  // namespace coverkit::test
