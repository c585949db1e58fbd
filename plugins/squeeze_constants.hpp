// The constants of the squeeze law, as the parameters of `squeeze` and `contain`.
#pragma once

#include <array>

#include <pincer/squeeze.hpp>

namespace shipped {

using pincer::detail::SqueezeConstants;

/// How long headings are kept before they are chosen again, as a share of par.
inline constexpr double usual_hold = 0.003;

struct Constant {
  const char* key;
  double SqueezeConstants::* member;
  const char* description;
  double minimum = -10;
};

inline constexpr std::array squeeze_constants{
    Constant{"lead", &SqueezeConstants::lead,
             "Where far corners lie on all sides, how far those who close them lead the evader, in pars."},
    Constant{"focus", &SqueezeConstants::focus,
             "How fast a corner loses urgency as it falls short of the farthest."},
    Constant{"late_focus", &SqueezeConstants::late_focus,
             "How much of that focus is given up as par nears 0."},
    Constant{"leaning_focus", &SqueezeConstants::leaning_focus,
             "How much is given up for a corner that backs away from the evader."},
    Constant{"growth", &SqueezeConstants::growth,
             "The urgency that such a corner gains when the evader runs elsewhere."},
    Constant{"neglect", &SqueezeConstants::neglect,
             "The urgency that any corner loses when the evader runs elsewhere."},
    Constant{"leaning", &SqueezeConstants::leaning,
             "The urgency that a corner loses for backing away from the evader."},
    Constant{"least_pull", &SqueezeConstants::least_pull,
             "How hard a corner is closed if it does not respond to its pursuers.", 0},
    Constant{"beyond", &SqueezeConstants::beyond,
             "How far they aim beyond a corner that backs away, as a share of its distance."},
    Constant{"past", &SqueezeConstants::past, "How far they aim past a lesser corner, towards each other."},
    Constant{"support", &SqueezeConstants::support,
             "How hard the other pursuers cut off the way to a corner."},
    Constant{"support_focus", &SqueezeConstants::support_focus,
             "How fast that falls as the corner falls short of the farthest."},
    Constant{"support_lead", &SqueezeConstants::support_lead, "How far they lead the evader, in pars."},
    Constant{"half_late", &SqueezeConstants::half_late,
             "The delay at a corner, in pars, at which a pursuer counts as half late.", 0.001},
    Constant{"cut_at", &SqueezeConstants::cut_at,
             "Where on the way to a corner they aim, as a share of its distance."},
    Constant{"cut_sooner", &SqueezeConstants::cut_sooner,
             "How much nearer to the evader a late pursuer aims."},
    Constant{"from_aside", &SqueezeConstants::from_aside,
             "The weight of a pursuer that is beside the evader."},
    Constant{"from_behind", &SqueezeConstants::from_behind,
             "How much more it has behind the evader, and less ahead."},
};

}  // namespace shipped
