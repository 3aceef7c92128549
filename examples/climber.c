/* A hill climber that arptune runs through climber.py.
 *
 * Usage: climber SEED EVALUATIONS REACH OBJECTIVE ROUTE...
 * ROUTE is the first route, and OBJECTIVE is its cost. Each move swaps two asteroids that are at
 * most REACH positions apart, where the route wraps around. To evaluate a route, the program prints
 * it on one line and reads its objective from standard input.
 */
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    int n = argc - 5, reach = atoi(argv[3]), route[n];
    double best = atof(argv[4]), value;
    srand(atoi(argv[1]));
    for (int i = 0; i < n; i++) route[i] = atoi(argv[5 + i]);
    for (int left = atoi(argv[2]); left > 0; left--) {
        int i = rand() % n, j = (i + 1 + rand() % reach) % n, a = route[i], b = route[j];
        route[i] = b, route[j] = a;
        for (int k = 0; k < n; k++) printf("%d ", route[k]);
        printf("\n");
        fflush(stdout); /* without this, the program and arptune wait for each other */
        if (scanf("%lf", &value) != 1) return 1;
        if (value < best) best = value;
        else route[i] = a, route[j] = b;
    }
    return 0;
}
