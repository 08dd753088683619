package org.isopleth.fire.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopleth.api.effect.Effect;
import org.isopleth.api.effect.Radiator;
import org.isopleth.api.field.Vector3;

/** A frustum that radiates from its surface, taken as flat strips whose view factors are exact at any distance. */
record SolidFlame(Frustum shape, Emission emission, Atmosphere air) implements Radiator {
    private static final int STRIPS = FlameView.STRIPS;

    Effect.Heat burningFor(double duration) {
        return new Effect.Heat(new FlameFlux(this), new FlameContact(shape), duration, Optional.of(this));
    }

    FlameView view() {
        return new FlameView(shape, emission, air);
    }

    @Override
    public double greatestFlux(Vector3 point) {
        return view().greatestFlux(point.x(), point.y(), point.z());
    }

    /** The gauge's own plane may cut the flame, so each face is clipped and summed by itself. */
    @Override
    public double flux(Vector3 point, Vector3 normal) {
        List<Face> faces = facesSeenFrom(point);
        if (faces.isEmpty()) {
            return greatestFlux(point);
        }
        ViewVector view = new ViewVector(point);
        for (Face face : faces) {
            List<Vector3> corners = face.inFrontOf(point, normal);
            for (int i = 0; i < corners.size(); i++) {
                view.addEdge(corners.get(i), corners.get((i + 1) % corners.size()), face.power());
            }
        }
        return Math.max(0, view.sum().dot(normal) / normal.length()) * view().transmissivity(point);
    }

    private List<Face> facesSeenFrom(Vector3 point) {
        Vector3[] base = ring(0);
        Vector3[] border = ring(emission.clearShare());
        Vector3[] tip = ring(1);
        boolean smoky = emission.clearShare() < 1;
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < STRIPS; i++) {
            if (point.minus(base[i]).dot(cross(tip[i + 1].minus(tip[i]), tip[i].minus(base[i]))) > 0) {
                faces.add(new Face(List.of(base[i], base[i + 1], border[i + 1], border[i]), emission.clear()));
                if (smoky) {
                    faces.add(new Face(List.of(border[i], border[i + 1], tip[i + 1], tip[i]), emission.smoky()));
                }
            }
        }
        Vector3 tipNormal = cross(shape.across(), new Vector3(0, 1, 0));
        if (point.minus(shape.base()).dot(tipNormal) < 0) {
            // Its corners run the other way round, which turns the sign.
            faces.add(new Face(List.of(base), -emission.clear()));
        }
        if (point.minus(shape.tip()).dot(tipNormal) > 0) {
            faces.add(new Face(List.of(tip), smoky ? emission.smoky() : emission.clear()));
        }
        return faces;
    }

    /** Anticlockwise as seen from beyond the tip, with the first corner again at the end. */
    private Vector3[] ring(double along) {
        Vector3[] corners = new Vector3[STRIPS + 1];
        for (int i = 0; i <= STRIPS; i++) {
            double angle = 2 * Math.PI * i / STRIPS;
            Vector3 outward = shape.across().times(Math.cos(angle)).plus(new Vector3(0, Math.sin(angle), 0));
            corners[i] = shape.centre(along).plus(outward.times(FlameView.WIDENING * shape.radius(along)));
        }
        return corners;
    }

    private static Vector3 cross(Vector3 a, Vector3 b) {
        return new Vector3(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
    }

    private record Face(List<Vector3> corners, double power) {
        List<Vector3> inFrontOf(Vector3 point, Vector3 normal) {
            List<Vector3> kept = new ArrayList<>();
            for (int i = 0; i < corners.size(); i++) {
                Vector3 from = corners.get(i);
                Vector3 to = corners.get((i + 1) % corners.size());
                double fromHeight = from.minus(point).dot(normal);
                double toHeight = to.minus(point).dot(normal);
                if (fromHeight >= 0) {
                    kept.add(from);
                }
                if (fromHeight >= 0 != toHeight >= 0) {
                    kept.add(from.plus(to.minus(from).times(fromHeight / (fromHeight - toHeight))));
                }
            }
            return kept;
        }
    }
}
