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
INSERT INTO "studies" VALUES(1,'held');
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
INSERT INTO "study_system_attributes" VALUES(1,1,'study:metric_names','["estimate"]');
CREATE TABLE study_user_attributes (
	study_user_attribute_id INTEGER NOT NULL, 
	study_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (study_user_attribute_id), 
	UNIQUE (study_id, "key"), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "study_user_attributes" VALUES(1,1,'arptune.owner','"64583010a2544bfaadc6b3397a31b4fb"');
INSERT INTO "study_user_attributes" VALUES(2,1,'arptune.outcome','null');
INSERT INTO "study_user_attributes" VALUES(3,1,'arptune.progress','{"stage": "search", "share": 0.04054054054054054}');
INSERT INTO "study_user_attributes" VALUES(4,1,'arptune','{"name": "held", "uid": "35199b1b3eaa49959b0214150d1acd4a", "meaning": {"solver": ["__main__:mine"], "seed": 0, "tolerance": 0.0001, "engine": "native", "init": "random", "budget": 20, "space.tries": "1 to 15", "sampler": "model", "defaults": {"tries": 2}, "enqueue": [], "train": ["synthetic:7_1", "synthetic:7_2", "synthetic:7_3", "synthetic:7_4"], "test": ["synthetic:7_21", "synthetic:7_22", "synthetic:7_23"], "test.repeats": 2, "orbits": {"synthetic:7_1": "d223d2f986255263", "synthetic:7_2": "c685cc3748076e92", "synthetic:7_3": "98f777f5d9671edc", "synthetic:7_4": "2eae686da9fe2877", "synthetic:7_21": "eb8885fc8422db71", "synthetic:7_22": "874fc47d099b3e55", "synthetic:7_23": "9c3f5e154fc87318"}}, "tasks_per_trial": 6, "test_was_chosen": false, "study_file": "name = \"held\"\nsolver = \"__main__:mine\"\nbudget = 20\nmax_runs = 80\n\n[train]\nsource = \"synthetic\"\nsizes = [\n    7,\n]\nseeds = [\n    1,\n    2,\n    3,\n    4,\n]\n\n[test]\nsource = \"synthetic\"\nsizes = [\n    7,\n]\nseeds = [\n    21,\n    22,\n    23,\n]\nrepeats = 2\n", "versions": {"arptune": "0.1.0", "python": "3.11.7", "numpy": "2.4.6", "scipy": "1.17.1", "numba": "0.68.1", "optuna": "5.1.0", "mlflow": "3.18.2", "scikit-learn": "1.9.1", "pykep": "3.0.1"}, "started": 1797850591.0155447, "format_version": 1, "trials": [], "outcome": null, "code": {"__main__:mine": "f24881569869cb23"}, "code_changes": [], "predecessor": null, "home": ".", "grey_box": []}');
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
INSERT INTO "trial_intermediate_values" VALUES(1,1,3,1.52856089907939125534e+01,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(2,2,3,8.6200082772472530479e+00,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(3,3,3,8.6200082772472530479e+00,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(4,4,3,2.11112290716562327479e+01,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(5,5,3,1.52856089907939125534e+01,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(6,6,3,7.29672467186307560638e+00,'FINITE');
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
INSERT INTO "trial_params" VALUES(1,1,'tries',2.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 1, "high": 15}}');
INSERT INTO "trial_params" VALUES(2,2,'tries',9.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 1, "high": 15}}');
INSERT INTO "trial_params" VALUES(3,3,'tries',8.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 1, "high": 15}}');
INSERT INTO "trial_params" VALUES(4,4,'tries',1.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 1, "high": 15}}');
INSERT INTO "trial_params" VALUES(5,5,'tries',3.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 1, "high": 15}}');
INSERT INTO "trial_params" VALUES(6,6,'tries',15.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 1, "high": 15}}');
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
INSERT INTO "trial_user_attributes" VALUES(1,1,'arptune','{"format_version": 1, "number": 0, "proposal": 0, "config": {"solver": "__main__:mine", "params": {"tries": 2}, "init": "random", "budget": 20, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 359.4205327019836, "route": [1, 3, 5, 2, 0, 4, 6], "evaluations": 2, "improvements": [[1, 398.6879162733121], [2, 359.4205327019836]], "instance": "synthetic:7_1", "seed": 1911994617, "seconds": 0.0004971580001438269, "greedy": 291.86218878591444, "delta_v_kms": 221.50163020937615, "days": 2068.783537389112}, {"objective": 365.29334045368927, "route": [3, 2, 4, 5, 1, 0, 6], "evaluations": 2, "improvements": [[1, 377.84328213766895], [2, 365.29334045368927]], "instance": "synthetic:7_2", "seed": 6647963, "seconds": 0.0004122119999010465, "greedy": 311.9721411899554, "delta_v_kms": 183.5424134337061, "days": 2726.2639052997492}, {"objective": 326.65687691437296, "route": [4, 1, 0, 5, 2, 6, 3], "evaluations": 2, "improvements": [[1, 326.65687691437296]], "instance": "synthetic:7_3", "seed": 43272834, "seconds": 0.0002967099999295897, "greedy": 309.28194550249395, "delta_v_kms": 170.86379480090983, "days": 2336.8962317019473}], "runs_used": 3, "full_runs": 3, "started": 1797850591.074455, "finished": 1797850591.0967994, "search_seconds": 0.04614142399987031, "round": 0, "finalist": false}');
INSERT INTO "trial_user_attributes" VALUES(2,2,'arptune','{"format_version": 1, "number": 1, "proposal": 1, "config": {"solver": "__main__:mine", "params": {"tries": 9}, "init": "random", "budget": 20, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 318.99847058408346, "route": [0, 6, 1, 3, 5, 2, 4], "evaluations": 9, "improvements": [[1, 398.6879162733121], [2, 359.4205327019836], [5, 349.70220899613776], [7, 318.99847058408346]], "instance": "synthetic:7_1", "seed": 1911994617, "seconds": 0.01770609999948647, "greedy": 291.86218878591444, "delta_v_kms": 154.3303771193735, "days": 2470.0214019706505}, {"objective": 346.1161205340928, "route": [4, 3, 0, 6, 1, 2, 5], "evaluations": 9, "improvements": [[1, 377.84328213766895], [2, 365.29334045368927], [4, 346.39074063300654], [5, 346.1161205340928]], "instance": "synthetic:7_2", "seed": 6647963, "seconds": 0.0005272420003166189, "greedy": 311.9721411899554, "delta_v_kms": 203.55890343017467, "days": 2138.3582565587717}, {"objective": 326.65687691437296, "route": [4, 1, 0, 5, 2, 6, 3], "evaluations": 9, "improvements": [[1, 326.65687691437296]], "instance": "synthetic:7_3", "seed": 43272834, "seconds": 0.0004374290001578629, "greedy": 309.28194550249395, "delta_v_kms": 170.86379480090983, "days": 2336.8962317019473}], "runs_used": 3, "full_runs": 3, "started": 1797850591.074455, "finished": 1797850591.1515563, "search_seconds": 0.10089490200061846, "round": 0, "finalist": false}');
INSERT INTO "trial_user_attributes" VALUES(3,3,'arptune','{"format_version": 1, "number": 2, "proposal": 2, "config": {"solver": "__main__:mine", "params": {"tries": 8}, "init": "random", "budget": 20, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 318.99847058408346, "route": [0, 6, 1, 3, 5, 2, 4], "evaluations": 8, "improvements": [[1, 398.6879162733121], [2, 359.4205327019836], [5, 349.70220899613776], [7, 318.99847058408346]], "instance": "synthetic:7_1", "seed": 1911994617, "seconds": 0.0003893670000252314, "greedy": 291.86218878591444, "delta_v_kms": 154.3303771193735, "days": 2470.0214019706505}, {"objective": 346.1161205340928, "route": [4, 3, 0, 6, 1, 2, 5], "evaluations": 8, "improvements": [[1, 377.84328213766895], [2, 365.29334045368927], [4, 346.39074063300654], [5, 346.1161205340928]], "instance": "synthetic:7_2", "seed": 6647963, "seconds": 0.0003568299998732982, "greedy": 311.9721411899554, "delta_v_kms": 203.55890343017467, "days": 2138.3582565587717}, {"objective": 326.65687691437296, "route": [4, 1, 0, 5, 2, 6, 3], "evaluations": 8, "improvements": [[1, 326.65687691437296]], "instance": "synthetic:7_3", "seed": 43272834, "seconds": 0.0003443909999987227, "greedy": 309.28194550249395, "delta_v_kms": 170.86379480090983, "days": 2336.8962317019473}], "runs_used": 3, "full_runs": 3, "started": 1797850591.074455, "finished": 1797850591.1870196, "search_seconds": 0.13635801899999933, "round": 0, "finalist": false}');
INSERT INTO "trial_user_attributes" VALUES(4,4,'arptune','{"format_version": 1, "number": 3, "proposal": 3, "config": {"solver": "__main__:mine", "params": {"tries": 1}, "init": "random", "budget": 20, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 398.6879162733121, "route": [4, 3, 2, 1, 5, 0, 6], "evaluations": 1, "improvements": [[1, 398.6879162733121]], "instance": "synthetic:7_1", "seed": 1911994617, "seconds": 0.0002120140006809379, "greedy": 291.86218878591444, "delta_v_kms": 202.5170213580169, "days": 2942.563423729429}, {"objective": 377.84328213766895, "route": [1, 0, 6, 4, 3, 5, 2], "evaluations": 1, "improvements": [[1, 377.84328213766895]], "instance": "synthetic:7_2", "seed": 6647963, "seconds": 0.00018320100025448482, "greedy": 311.9721411899554, "delta_v_kms": 200.7380851131959, "days": 2656.577955367095}, {"objective": 326.65687691437296, "route": [4, 1, 0, 5, 2, 6, 3], "evaluations": 1, "improvements": [[1, 326.65687691437296]], "instance": "synthetic:7_3", "seed": 43272834, "seconds": 0.00027994499941996764, "greedy": 309.28194550249395, "delta_v_kms": 170.86379480090983, "days": 2336.8962317019473}], "runs_used": 3, "full_runs": 3, "started": 1797850591.074455, "finished": 1797850591.2124362, "search_seconds": 0.16177461500046775, "round": 0, "finalist": false}');
INSERT INTO "trial_user_attributes" VALUES(5,5,'arptune','{"format_version": 1, "number": 4, "proposal": 4, "config": {"solver": "__main__:mine", "params": {"tries": 3}, "init": "random", "budget": 20, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 359.4205327019836, "route": [1, 3, 5, 2, 0, 4, 6], "evaluations": 3, "improvements": [[1, 398.6879162733121], [2, 359.4205327019836]], "instance": "synthetic:7_1", "seed": 1911994617, "seconds": 0.0003486969999357825, "greedy": 291.86218878591444, "delta_v_kms": 221.50163020937615, "days": 2068.783537389112}, {"objective": 365.29334045368927, "route": [3, 2, 4, 5, 1, 0, 6], "evaluations": 3, "improvements": [[1, 377.84328213766895], [2, 365.29334045368927]], "instance": "synthetic:7_2", "seed": 6647963, "seconds": 0.00033462600003986154, "greedy": 311.9721411899554, "delta_v_kms": 183.5424134337061, "days": 2726.2639052997492}, {"objective": 326.65687691437296, "route": [4, 1, 0, 5, 2, 6, 3], "evaluations": 3, "improvements": [[1, 326.65687691437296]], "instance": "synthetic:7_3", "seed": 43272834, "seconds": 0.0004965369998899405, "greedy": 309.28194550249395, "delta_v_kms": 170.86379480090983, "days": 2336.8962317019473}], "runs_used": 3, "full_runs": 3, "started": 1797850591.074455, "finished": 1797850591.2475388, "search_seconds": 0.1968770969997422, "round": 0, "finalist": false}');
INSERT INTO "trial_user_attributes" VALUES(6,6,'arptune','{"format_version": 1, "number": 5, "proposal": 5, "config": {"solver": "__main__:mine", "params": {"tries": 15}, "init": "random", "budget": 20, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 313.0684658351735, "route": [2, 0, 3, 6, 5, 4, 1], "evaluations": 15, "improvements": [[1, 398.6879162733121], [2, 359.4205327019836], [5, 349.70220899613776], [7, 318.99847058408346], [15, 313.0684658351735]], "instance": "synthetic:7_1", "seed": 1911994617, "seconds": 0.0008705009995537694, "greedy": 291.86218878591444, "delta_v_kms": 144.8992344585841, "days": 2522.5384706488417}, {"objective": 340.0698871747606, "route": [5, 1, 0, 6, 2, 4, 3], "evaluations": 15, "improvements": [[1, 377.84328213766895], [2, 365.29334045368927], [4, 346.39074063300654], [5, 346.1161205340928], [12, 340.0698871747606]], "instance": "synthetic:7_2", "seed": 6647963, "seconds": 0.0007333169996854849, "greedy": 311.9721411899554, "delta_v_kms": 187.98912686402596, "days": 2281.211404661019}, {"objective": 326.65687691437296, "route": [4, 1, 0, 5, 2, 6, 3], "evaluations": 15, "improvements": [[1, 326.65687691437296]], "instance": "synthetic:7_3", "seed": 43272834, "seconds": 0.0006035850001353538, "greedy": 309.28194550249395, "delta_v_kms": 170.86379480090983, "days": 2336.8962317019473}], "runs_used": 3, "full_runs": 3, "started": 1797850591.074455, "finished": 1797850591.299277, "search_seconds": 0.24861537300057535, "round": 0, "finalist": false}');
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
INSERT INTO "trial_values" VALUES(1,1,0,0.0,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,-6.66560071354666217047e+00,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,-6.66560071354666217047e+00,'FINITE');
INSERT INTO "trial_values" VALUES(4,4,0,5.8256200808623184173e+00,'FINITE');
INSERT INTO "trial_values" VALUES(5,5,0,0.0,'FINITE');
INSERT INTO "trial_values" VALUES(6,6,0,-7.98888431893083872381e+00,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-21 10:56:31.074455','2026-12-21 10:56:31.098945');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-21 10:56:31.074455','2026-12-21 10:56:31.151867');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-21 10:56:31.074455','2026-12-21 10:56:31.187394');
INSERT INTO "trials" VALUES(4,3,1,'COMPLETE','2026-12-21 10:56:31.074455','2026-12-21 10:56:31.212816');
INSERT INTO "trials" VALUES(5,4,1,'COMPLETE','2026-12-21 10:56:31.074455','2026-12-21 10:56:31.247827');
INSERT INTO "trials" VALUES(6,5,1,'COMPLETE','2026-12-21 10:56:31.074455','2026-12-21 10:56:31.299564');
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
