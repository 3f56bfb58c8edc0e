// Two threads count a hit each. -D LOCKED turns on the fix.
#include <assert.h>
#include <pthread.h>

pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
int hits;

void *worker(void *arg) {
#ifdef LOCKED
  pthread_mutex_lock(&lock);
  hits++;
  pthread_mutex_unlock(&lock);
#else
  hits++;
#endif
  return NULL;
}

int main(void) {
  pthread_t threads[2];
  for (int i = 0; i < 2; i++)
    pthread_create(&threads[i], NULL, worker, NULL);
  for (int i = 0; i < 2; i++)
    pthread_join(threads[i], NULL);
  assert(hits == 2);
  return 0;
}
