#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) { /* climber SEED EVALUATIONS REACH OBJECTIVE ROUTE... */
    int n = argc - 5, reach = atoi(argv[3]), route[n];
    double best = atof(argv[4]), value;
    srand(atoi(argv[1]));
    for (int i = 0; i < n; i++) route[i] = atoi(argv[5 + i]);
    for (int left = atoi(argv[2]); left > 0; left--) {
        int i = rand() % n, j = (i + 1 + rand() % reach) % n, a = route[i], b = route[j];
        route[i] = b, route[j] = a;
        for (int k = 0; k < n; k++) printf("%d ", route[k]);
        printf("\n");
        fflush(stdout); /* without this, each side waits for the other */
        if (scanf("%lf", &value) != 1) return 1;
        if (value < best) best = value;
        else route[i] = a, route[j] = b;
    }
    return 0;
}
