BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('v3.2.0.a');
CREATE TABLE studies (
	study_id INTEGER NOT NULL, 
	study_name VARCHAR(512) NOT NULL, 
	PRIMARY KEY (study_id)
);
INSERT INTO "studies" VALUES(1,'own');
CREATE TABLE study_directions (
	study_direction_id INTEGER NOT NULL, 
	direction VARCHAR(8) NOT NULL, 
	study_id INTEGER NOT NULL, 
	objective INTEGER NOT NULL, 
	PRIMARY KEY (study_direction_id), 
	UNIQUE (study_id, objective), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "study_directions" VALUES(1,'MINIMIZE',1,0);
CREATE TABLE study_system_attributes (
	study_system_attribute_id INTEGER NOT NULL, 
	study_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (study_system_attribute_id), 
	UNIQUE (study_id, "key"), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
CREATE TABLE study_user_attributes (
	study_user_attribute_id INTEGER NOT NULL, 
	study_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (study_user_attribute_id), 
	UNIQUE (study_id, "key"), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "study_user_attributes" VALUES(1,1,'arptune.outcome','null');
INSERT INTO "study_user_attributes" VALUES(2,1,'arptune','{"name": "own", "uid": "d2ecff1c7f5d40da80003ab18fba6875", "meaning": {"solver": ["mine:solver"], "seed": 0, "tolerance": 0.0001, "engine": "native", "init": "random", "budget": 10, "sampler": "tpe", "pruner": "paired", "space.tries": "1 to 9", "racing.tasks_per_trial": null, "racing.block_size": 6, "racing.threshold": 0.1, "racing.final_share": 0.5, "racing.finalists": 3, "defaults": {"tries": 1}, "enqueue": [], "train": ["synthetic:5_1", "synthetic:5_2"], "test": ["synthetic:5_21", "synthetic:5_22"], "test.repeats": 1, "orbits": {"synthetic:5_1": "c1f4b674a2e67922", "synthetic:5_2": "695a879da28df136", "synthetic:5_21": "2ea54f086af9412c", "synthetic:5_22": "57f27ec441cb37fe"}}, "tasks_per_trial": 5, "test_was_chosen": false, "study_file": "name = \"own\"\nsolver = \"mine:solver\"\nbudget = 10\nmax_runs = 40\ntrain = { source = \"synthetic\", sizes = [5], seeds = [1, 2] }\ntest = { source = \"synthetic\", sizes = [5], seeds = [21, 22], repeats = 1 }\n", "versions": {"arptune": "0.1.0", "python": "3.11.7", "numpy": "2.4.6", "scipy": "1.17.1", "numba": "0.68.1", "optuna": "5.1.0", "mlflow": "3.18.2", "scikit-learn": "1.9.1", "pykep": "3.0.1", "mine:solver": "ded5e972f37c4004"}, "started": 1797768011.1646814, "format_version": 1, "trials": [], "outcome": null}');
CREATE TABLE trial_heartbeats (
	trial_heartbeat_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	heartbeat DATETIME NOT NULL, 
	PRIMARY KEY (trial_heartbeat_id), 
	UNIQUE (trial_id), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
CREATE TABLE trial_intermediate_values (
	trial_intermediate_value_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	step INTEGER NOT NULL, 
	intermediate_value FLOAT, 
	intermediate_value_type VARCHAR(7) NOT NULL, 
	PRIMARY KEY (trial_intermediate_value_id), 
	UNIQUE (trial_id, step), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_intermediate_values" VALUES(1,1,5,2.17181220449054492851e+01,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(2,2,5,2.17181220449054492851e+01,'FINITE');
CREATE TABLE trial_params (
	param_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	param_name VARCHAR(512), 
	param_value FLOAT, 
	distribution_json TEXT, 
	PRIMARY KEY (param_id), 
	UNIQUE (trial_id, param_name), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_params" VALUES(1,1,'tries',1.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 1, "high": 9}}');
INSERT INTO "trial_params" VALUES(2,2,'tries',1.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 1, "high": 9}}');
CREATE TABLE trial_system_attributes (
	trial_system_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_system_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
CREATE TABLE trial_user_attributes (
	trial_user_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_user_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_user_attributes" VALUES(1,1,'arptune','{"format_version": 1, "number": 0, "proposal": 0, "config": {"solver": "mine:solver", "params": {"tries": 1}, "init": "random", "budget": 10, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 286.2759368422951, "route": [3, 2, 1, 4, 0], "evaluations": 1, "improvements": [[1, 286.2759368422951]], "instance": "synthetic:5_1", "seed": 1911994617, "seconds": 0.0006601159998353978, "greedy": 222.30079267731128, "delta_v_kms": 147.69706553453022, "days": 2078.6830696164725}, {"objective": 284.71711493395026, "route": [0, 4, 1, 3, 2], "evaluations": 1, "improvements": [[1, 284.71711493395026]], "instance": "synthetic:5_2", "seed": 6647963, "seconds": 0.0005062479999651259, "greedy": 234.75457283105965, "delta_v_kms": 137.09135339119644, "days": 2214.3864231413077}, {"objective": 272.5066762550303, "route": [0, 1, 4, 2, 3], "evaluations": 1, "improvements": [[1, 272.5066762550303]], "instance": "synthetic:5_1", "seed": 43272834, "seconds": 0.00022825699988970882, "greedy": 222.30079267731128, "delta_v_kms": 127.93860868448505, "days": 2168.5210135581797}, {"objective": 254.42132582905253, "route": [3, 4, 2, 0, 1], "evaluations": 1, "improvements": [[1, 254.42132582905253]], "instance": "synthetic:5_2", "seed": 540860625, "seconds": 0.0001949550000972522, "greedy": 234.75457283105965, "delta_v_kms": 138.84706509470283, "days": 1733.6139110152455}, {"objective": 283.5821060906095, "route": [0, 4, 3, 1, 2], "evaluations": 1, "improvements": [[1, 283.5821060906095]], "instance": "synthetic:5_1", "seed": 496867775, "seconds": 0.0001934629999595927, "greedy": 222.30079267731128, "delta_v_kms": 139.2664160680881, "days": 2164.735350337822}], "runs_used": 5, "full_runs": 5, "started": 1797768011.2366493, "finished": 1797768021.303071, "search_seconds": 10.071000557999923}');
INSERT INTO "trial_user_attributes" VALUES(2,2,'arptune','{"format_version": 1, "number": 1, "proposal": 1, "config": {"solver": "mine:solver", "params": {"tries": 1}, "init": "random", "budget": 10, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 286.2759368422951, "route": [3, 2, 1, 4, 0], "evaluations": 1, "improvements": [[1, 286.2759368422951]], "instance": "synthetic:5_1", "seed": 1911994617, "seconds": 0.00024328500012416043, "greedy": 222.30079267731128, "delta_v_kms": 147.69706553453022, "days": 2078.6830696164725}, {"objective": 284.71711493395026, "route": [0, 4, 1, 3, 2], "evaluations": 1, "improvements": [[1, 284.71711493395026]], "instance": "synthetic:5_2", "seed": 6647963, "seconds": 0.00019803099985438166, "greedy": 234.75457283105965, "delta_v_kms": 137.09135339119644, "days": 2214.3864231413077}, {"objective": 272.5066762550303, "route": [0, 1, 4, 2, 3], "evaluations": 1, "improvements": [[1, 272.5066762550303]], "instance": "synthetic:5_1", "seed": 43272834, "seconds": 0.0001511330001449096, "greedy": 222.30079267731128, "delta_v_kms": 127.93860868448505, "days": 2168.5210135581797}, {"objective": 254.42132582905253, "route": [3, 4, 2, 0, 1], "evaluations": 1, "improvements": [[1, 254.42132582905253]], "instance": "synthetic:5_2", "seed": 540860625, "seconds": 0.00014219700005924096, "greedy": 234.75457283105965, "delta_v_kms": 138.84706509470283, "days": 1733.6139110152455}, {"objective": 283.5821060906095, "route": [0, 4, 3, 1, 2], "evaluations": 1, "improvements": [[1, 283.5821060906095]], "instance": "synthetic:5_1", "seed": 496867775, "seconds": 0.0001525259999652917, "greedy": 222.30079267731128, "delta_v_kms": 139.2664160680881, "days": 2164.735350337822}], "runs_used": 5, "full_runs": 5, "started": 1797768021.390461, "finished": 1797768021.3969219, "search_seconds": 10.16485107599965}');
CREATE TABLE trial_values (
	trial_value_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	objective INTEGER NOT NULL, 
	value FLOAT, 
	value_type VARCHAR(7) NOT NULL, 
	PRIMARY KEY (trial_value_id), 
	UNIQUE (trial_id, objective), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_values" VALUES(1,1,0,2.17181220449054492851e+01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,2.17181220449054492851e+01,'FINITE');
CREATE TABLE trials (
	trial_id INTEGER NOT NULL, 
	number INTEGER, 
	study_id INTEGER, 
	state VARCHAR(8) NOT NULL, 
	datetime_start DATETIME, 
	datetime_complete DATETIME, 
	PRIMARY KEY (trial_id), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-20 12:00:11.236649','2026-12-20 12:00:21.307545');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-20 12:00:21.390461','2026-12-20 12:00:21.397253');
CREATE TABLE version_info (
	version_info_id INTEGER NOT NULL, 
	schema_version INTEGER, 
	library_version VARCHAR(256), 
	PRIMARY KEY (version_info_id), 
	CHECK (version_info_id=1)
);
INSERT INTO "version_info" VALUES(1,12,'5.1.0');
CREATE UNIQUE INDEX ix_studies_study_name ON studies (study_name);
CREATE INDEX ix_trials_study_id ON trials (study_id);
COMMIT;
